import { purposesOf, type CostSummary, type Interval } from '@subcover/analysis';
import { owed } from '@subcover/core/internal';
import { quoteSome } from '@subcover/types/internal';
import type { Evaluation } from '../figures/figures.js';
import type { Remarks } from '../remarks.js';
import type { TunedSpec } from '../request/policy.js';
import type { Setup } from '../request/setup.js';
import type { Scheduler } from '../work/scheduler.js';
import type { ListedRound } from '../work/tasks.js';

/** Purposes are given for this many items, with this many elements named for each. */
const EXPLAINED = { items: 1000, elements: 5 };

/** What an item is in the list for. */
export interface ItemPurpose {
  /** The elements that it does most for, given the items before it. */
  readonly elements: readonly string[];
  /** How many more it does something for. */
  readonly others: number;
}

/** The next round and what it leads to. Unless the status is `plan`, there are no items. */
export interface NextRound {
  /** The round's whole list. An item with attempts to spare may be there more than once. */
  readonly items: readonly string[];
  /** With the option `limits`: for each entry, the cost at which it is stopped, or null for none. Otherwise null. */
  readonly limits: readonly (number | null)[] | null;
  /** The total value at which the round ends, or null in batch mode. */
  readonly stopAt: number | null;
  /** What is still to be spent over all the remaining rounds, with a 95% interval. */
  readonly expectedCost: CostSummary;
  /** With a budget: the value that the run ends with. */
  readonly expectedValue?: Interval;
  /** With a budget, where a try's cost varies: the chance that the run spends more. */
  readonly overBudgetProbability?: number;
  readonly successProbability: number;
  /** How many items at the head of the list are tried whatever the value. */
  readonly required: number;
  /** The chance of getting as far as each item, up to the last one that a trial got to. */
  readonly tryProbabilities: readonly number[];
  /** For the first 1,000 items of a model's list. */
  readonly purposes: readonly ItemPurpose[];
  /** The trials or held-out runs behind the forecast, or 0 if every outcome was worked out. */
  readonly trials: number;
  /** Whether the expected cost is exact, and not an estimate. */
  readonly exact: boolean;
  /** Whether nothing is left to chance, and this list is all that there is to do. */
  readonly isCover: boolean;
}

export const NO_ROUND: ListedRound = { items: new Int32Array(), stopAt: null, required: 0 };

export function nextRoundOf<Outcome>(
  setup: Setup<Outcome>,
  { items, stopAt, required, limits }: ListedRound,
  { figures, tryProbabilities, sample }: Evaluation,
  elementIds: readonly string[] | undefined,
): NextRound {
  const { instance, problem, evidence, history } = setup;
  const { mean, low, high, p95 } = figures.cost;
  const { overBudgetProbability } = figures;
  const listCost = items.reduce((sum, item) => sum + problem.charges[item], 0);
  const explained = elementIds
    ? purposesOf(instance, history, [...items.subarray(0, EXPLAINED.items)])
    : [];
  return {
    items: Array.from(items, (item) => problem.item(item).id),
    limits: instance.limits ? (limits ?? []) : null,
    stopAt: stopAt === null ? null : plainStop(stopAt, setup),
    expectedCost: {
      mean,
      low: evidence.hasOwnCosts
        ? low
        : Math.max(low, Math.min(mean, leastCost(setup, items, stopAt))),
      high,
      p95,
    },
    ...(figures.expectedValue && { expectedValue: figures.expectedValue }),
    ...(overBudgetProbability !== undefined && { overBudgetProbability }),
    successProbability: figures.successProbability,
    required,
    tryProbabilities:
      stopAt === null || tryProbabilities.length === 0
        ? Array.from(items, () => 1)
        : tryProbabilities.slice(0, items.length),
    purposes: explained.map((elements) => ({
      elements: elements.slice(0, EXPLAINED.elements).map((element) => elementIds?.[element] ?? ''),
      others: Math.max(0, elements.length - EXPLAINED.elements),
    })),
    trials: sample?.trials.costs.length ?? 0,
    exact: figures.exact,
    isCover:
      items.length > 0 &&
      limits === undefined &&
      problem.isCertain(history.tried) &&
      Math.abs(mean - listCost) <= 1e-12 * mean &&
      tryProbabilities.length === items.length,
  };
}

/** What the round costs with the best of luck. */
function leastCost<Outcome>(
  { problem, history }: Setup<Outcome>,
  items: Int32Array,
  stopAt: number | null,
): number {
  const { seen, tried } = history;
  const aim =
    stopAt === null ? Infinity : Math.min(stopAt, problem.target, problem.ceiling(seen, tried));
  let cost = 0;
  let { value } = seen;
  for (const item of items) {
    cost += problem.charges[item];
    value += problem.shortcuts.largestGain?.(seen, item) ?? Number.MAX_VALUE / items.length;
    if (problem.reaches(value, aim)) break;
  }
  return cost;
}

/** Where every value is whole, a stop value of 171.3 means 172, and says so. */
function plainStop<Outcome>(stopAt: number, { problem }: Setup<Outcome>): number {
  const isWhole = problem.shortcuts.view?.weights.every(Number.isInteger) ?? false;
  return Math.min(problem.target, isWhole ? Math.ceil(stopAt - problem.tolerance) : stopAt);
}

/** With sure items and a target: no cover costs less from here. */
export async function coverBoundOf<Outcome>(
  scheduler: Scheduler<Outcome>,
  { lowerBound }: TunedSpec,
): Promise<number | undefined> {
  const { problem, goal, history } = scheduler.setup;
  if (goal.ranksBy === 'value' || problem.instance.limits || !problem.isCertain(history.tried))
    return undefined;
  const known = history.rounds.length === 0 ? lowerBound : undefined;
  const bound = known ?? (await scheduler.run('coverBound'));
  return bound === undefined ? undefined : bound + owed(problem, history);
}

export async function warnOfDepartures<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: TunedSpec,
  remarks: Remarks,
): Promise<void> {
  const { problem, history } = scheduler.setup;
  if (history.rounds.length === 0) return;
  const named = (items: readonly number[]): string =>
    quoteSome(items.map((item) => problem.item(item).id));
  for (const { round, unplanned, skipped } of await scheduler.run('departures', spec)) {
    const instead = skipped.length > 0 ? `, and not ${named(skipped)}` : '';
    remarks.warn(
      `Round ${round} went off the plan that these options give: it tried ${named(unplanned)}` +
        `${instead}. What happened still counts. If the options have changed since, this is to be expected.`,
    );
  }
}
