import { InputError, checkCount } from '@subcover/types';
import { checkNumber, shown } from '../checks.js';
import { SUMMING_ERROR, metNeeds, valueOf } from '../model/problem.js';
import type { CoverProblem } from '../model/problem.js';
import { placeOf, readAmounts, readSets } from './read.js';
import type { CoverOptions, Coverage } from './types.js';

/** A problem, with the caller's ids for its items and elements. */
export class NamedProblem<Item, Element> {
  readonly problem: CoverProblem;
  /** The value of all the items together. */
  readonly maximum: number;
  private readonly items: Item[];
  private readonly elements: Element[];

  constructor(sets: unknown, { costs, weights, demands, target }: CoverOptions<Item, Element>) {
    const { items, elements, byItem } = readSets(sets);
    this.items = items as Item[];
    this.elements = elements as Element[];
    this.problem = {
      costs: readCosts(costs, items),
      byItem,
      needs: readDemands(demands, elements),
      weights: orOnes('weights', weights, elements),
      deficit: Infinity,
    };
    this.maximum = valueOf(this.problem, items.keys());
    if (target === undefined) return;
    this.problem.deficit = readTarget(target, this.maximum) * (1 - SUMMING_ERROR);
  }

  /** Refuses a target, or without one a demand, that all the items together do not meet. */
  checkReachable(): void {
    const { problem, maximum } = this;
    if (problem.deficit <= maximum) return;
    if (problem.deficit < Infinity) {
      throw new InputError('target', `All the items together give only ${maximum}. Ask for less.`);
    }
    const met = metNeeds(problem, this.items.keys());
    const short = problem.needs.findIndex((need, at) => need > met[at] && problem.weights[at] > 0);
    if (short < 0) return;
    throw new InputError(
      placeOf('demands', this.elements[short]),
      `It is in only ${met[short]} of the sets. ` +
        "Ask for less, or give target: '100%' to cover all that can be.",
    );
  }

  coverageOf({ items, cost }: { items: number[]; cost: number }): Coverage<Item, Element> {
    const met = metNeeds(this.problem, items);
    return {
      items: items.map((item) => this.items[item]),
      cost,
      value: valueOf(this.problem, items),
      uncovered: this.elements.filter((_, at) => met[at] < this.problem.needs[at]),
    };
  }
}

function readCosts(costs: unknown, items: unknown[]): Float64Array {
  if (costs === undefined) return new Float64Array(items.length).fill(1);
  const values = readAmounts('costs', costs, items);
  const missing = values.findIndex(Number.isNaN);
  if (missing < 0) return values;
  throw new InputError(placeOf('costs', items[missing]), 'It is missing. Give every item a cost.');
}

function readDemands(demands: unknown, elements: unknown[]): Int32Array {
  const isShared = typeof demands === 'number';
  const values = isShared ? elements.map(() => demands) : orOnes('demands', demands, elements);
  return Int32Array.from(values, (demand, at) => {
    checkCount(isShared ? 'demands' : placeOf('demands', elements[at]), demand, 0);
    return Math.min(demand, 2 ** 31 - 1);
  });
}

function orOnes(name: string, amounts: unknown, ids: unknown[]): Float64Array {
  if (amounts === undefined) return new Float64Array(ids.length).fill(1);
  return readAmounts(name, amounts, ids).map((amount) => (Number.isNaN(amount) ? 1 : amount));
}

function readTarget(target: unknown, maximum: number): number {
  if (typeof target !== 'string') {
    checkNumber('target', target);
    return target;
  }
  const percent = /^[\d.]+%$/.test(target) ? Number(target.slice(0, -1)) : NaN;
  if (percent <= 100) return (percent / 100) * maximum;
  const fix = "Give a number, or a share up to '100%'.";
  throw new InputError('target', `${shown(target)} is not allowed. ${fix}`);
}
