import { needlessItems, reachOf, shortElements, type Reach } from '@subcover/analysis';
import { itemKind, type CoverageModel, type ItemKind } from '@subcover/model';
import type { CommonOptions } from '../options.js';
import { Remarks, type Remarked } from '../remarks.js';
import { openRequest } from '../request/open.js';
import type { Covered, Observed } from '../request/request.js';
import { setupOf, type Setup } from '../request/setup.js';
import { remarkOnLog } from './remark-on-figures.js';
import { remarkOnReach } from './remark-on-reach.js';
import { logOf, type LogSummary } from './summary.js';

/** An element that only one item can cover, and not surely. */
export interface FragileElement {
  readonly element: string;
  readonly item: string;
  readonly probability: number;
}

export interface Spread {
  readonly least: number;
  readonly most: number;
  readonly total: number;
}

export interface InspectOptions extends CommonOptions {
  /** What has happened so far. The report is then of what is left. */
  readonly observed?: Observed<Covered>;
}

export interface InspectReport extends Remarked {
  readonly version: 1;
  readonly items: number;
  readonly elements: number;
  /** Pairs of an item and an element that it may cover. */
  readonly pairs: number;
  /** How many items there are of each kind. A forbidden item counts as empty. */
  readonly kinds: Readonly<Record<ItemKind, number>>;
  readonly costs: Spread;
  readonly weights: Spread;
  readonly largestDemand: number;
  readonly maximum: number;
  readonly target: number;
  /** The chance of reaching the target by trying every item. */
  readonly successProbability: number;
  readonly reach: Reach;
  /** The elements that nothing covers. */
  readonly uncoverable: readonly string[];
  /** The elements that some items cover, but fewer than their demand. */
  readonly undersupplied: readonly string[];
  /** The least likely first. */
  readonly fragile: readonly FragileElement[];
  /** The elements that items may cover, but too few surely. */
  readonly flaky: readonly string[];
  /** Items that can all be left out together: the others surely cover whatever these may. */
  readonly needless: readonly string[];
  /** The value and the cost of what has been observed. */
  readonly value: number;
  readonly spent: number;
  /** The elements that are still short, and those of them that no item that is left can cover. */
  readonly missing: readonly string[];
  readonly lost: readonly string[];
  /** Whether plans are for the reachable target. `reach` is then of the maximum. */
  readonly reachable: boolean;
  readonly log: LogSummary | null;
}

/** What a model holds, and what can be reached. */
export async function inspect(
  model: CoverageModel,
  options: InspectOptions = {},
): Promise<InspectReport> {
  const remarks = new Remarks(options.onWarning);
  const setup = await openRequest<Covered>(model, options, remarks);
  const { instance, problem, history, request, given } = setup;
  const { goal } = request;
  // The reachable target is always reached, which would say nothing of the model.
  const fixed = goal.reachable
    ? setupOf(given, { ...request, goal: { ...goal, reachable: false } })
    : setup;
  const reach = reachOf(fixed.instance, fixed);
  remarkOnLog(setup, remarks);
  remarkOnReach(reach, fixed, remarks);

  const kinds = { sure: 0, 'all-or-nothing': 0, finite: 0, independent: 0, mixed: 0, empty: 0 };
  problem.attempts.forEach(
    (attempts, item) => kinds[attempts > 0 ? itemKind(model, item) : 'empty']++,
  );
  const named = (elements: readonly number[]): string[] =>
    elements.map((element) => model.elementIds[element]);
  const { missing, lost, flaky } = shortElements(instance, history);
  return {
    version: 1,
    items: model.costs.length,
    elements: model.weights.length,
    kinds,
    costs: spreadOf(model.costs),
    weights: spreadOf(model.weights),
    largestDemand: spreadOf(model.demands).most,
    maximum: problem.maximum,
    target: problem.target,
    reachable: goal.reachable,
    successProbability: reach.probability,
    reach,
    ...pairsOf(model, setup),
    flaky: named(flaky),
    needless: needlessItems(instance, history).map((item) => model.itemIds[item]),
    value: history.seen.value,
    spent: history.spent,
    missing: named(missing),
    lost: named(lost),
    log: logOf(setup),
    warnings: remarks.warnings,
    notes: remarks.notes,
  };
}

function spreadOf(values: Float64Array | Int32Array): Spread {
  const spread = { least: values[0] ?? 0, most: values[0] ?? 0, total: 0 };
  for (const value of values) {
    spread.least = Math.min(spread.least, value);
    spread.most = Math.max(spread.most, value);
    spread.total += value;
  }
  return spread;
}

function pairsOf(
  { itemIds, elementIds, demands }: CoverageModel,
  { problem, history }: Setup<Covered>,
): Pick<InspectReport, 'pairs' | 'uncoverable' | 'undersupplied' | 'fragile'> {
  const { starts = [], columns = [], probabilities = [] } = problem.shortcuts.view?.byElement ?? {};
  const needs = problem.shortcuts.view?.needs(history.seen);
  const uncoverable: string[] = [];
  const undersupplied: string[] = [];
  const fragile: FragileElement[] = [];
  let pairs = 0;
  elementIds.forEach((element, index) => {
    let [coverers, last] = [0, 0];
    for (let at = starts[index]; at < starts[index + 1]; at++) {
      if (problem.attempts[columns[at]] > 0) [coverers, last] = [coverers + 1, at];
    }
    pairs += coverers;
    if (coverers === 0) uncoverable.push(element);
    else if (coverers < demands[index]) undersupplied.push(element);
    const isAtStake =
      history.rounds.length === 0 || (needs?.[index] !== 0 && history.tried[columns[last]] === 0);
    if (coverers === 1 && probabilities[last] < 1 && isAtStake) {
      fragile.push({ element, item: itemIds[columns[last]], probability: probabilities[last] });
    }
  });
  fragile.sort((a, b) => a.probability - b.probability);
  return { pairs, uncoverable, undersupplied, fragile };
}
