import {
  checkAmount,
  checkCount,
  InputError,
  type CoverageTable,
  type SparseRows,
  type SubmodularFunction,
} from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { perElement } from '../per-element.js';
import { namedElements, numberedElements, type ElementIndex } from './elements.js';
import { coverageShortcuts } from './shortcuts.js';
import { tableOf, tabulate } from './table.js';
import { CoverageTracker, type Universe } from './tracker.js';

const LARGEST_DEMAND = 2 ** 31 - 1;

export interface CoverageOptions {
  /** What each element is worth, in the elements' order. Default 1. */
  readonly weights?: ArrayLike<number>;
  /** For how many items each element is worth its weight. Default 1. */
  readonly demands?: ArrayLike<number>;
  /** The items' table, to save building it again. It is ignored for any other number of items. */
  readonly table?: CoverageTable;
  /** Or its rows by item, for a caller that can make them without asking each item. */
  readonly rows?: SparseRows;
}

/**
 * The total weight of the elements covered, where an outcome is a list of elements. Give the
 * elements themselves, or a count to use the numbers from 0, which is faster.
 */
export function coverage(
  count: number,
  options?: CoverageOptions,
): SubmodularFunction<ArrayLike<number>>;
export function coverage<Element>(
  elements: readonly Element[] | ReadonlySet<Element>,
  options?: CoverageOptions,
): SubmodularFunction<ArrayLike<Element>>;
export function coverage(
  given: number | readonly unknown[] | ReadonlySet<unknown>,
  options: CoverageOptions = {},
): SubmodularFunction<ArrayLike<unknown>> {
  checkSpelling(options, ['weights', 'demands']);
  const elements: ElementIndex<unknown> =
    typeof given === 'number' ? numberedElements(given) : namedElements(given);
  const weights = perElement('weights', options.weights, elements.count, checkAmount);
  const demands = perElement('demands', options.demands, elements.count, checkDemand);

  // A weightless element is never needed, so no item is listed for its sake.
  const needs = Int32Array.from(demands).map((demand, at) => (weights[at] > 0 ? demand : 0));
  const maximum = weights.reduce((sum, weight, element) => sum + weight * needs[element], 0);
  checkAmount('the sum of the weights', maximum);
  const lightest = weights.reduce(
    (least, each) => (each > 0 && each < least ? each : least),
    maximum,
  );
  const hasDemands = needs.some((need) => need > 1);
  const metIn = new Float64Array(elements.count);
  const universe: Universe<unknown> = { elements, weights, metIn, pass: 0 };

  return {
    maximum,
    smallestGain: lightest || 1,
    tracker: () => new CoverageTracker(universe, needs.slice(), 0),
    shortcuts(items) {
      const rows = options.table?.byItem ?? options.rows;
      const table =
        rows?.starts.length === items.length + 1
          ? (options.table ?? tableOf(rows, elements.count))
          : tabulate(items, elements);
      return table && coverageShortcuts(table, universe, hasDemands);
    },
  };
}

function checkDemand(place: string, demand: number): void {
  checkCount(place, demand, 0);
  if (demand > LARGEST_DEMAND) {
    throw new InputError(place, `${demand} is too large. Give at most ${LARGEST_DEMAND}.`);
  }
}
