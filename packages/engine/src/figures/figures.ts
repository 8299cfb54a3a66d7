import {
  costQuantiles,
  summarize,
  tryProbabilities,
  type CostSummary,
  type ExactCost,
  type Interval,
  type IntervalOptions,
} from '@subcover/analysis';
import type { Trials } from '@subcover/core';
import type { Sureness } from '@subcover/core/internal';

const SHARES = Array.from({ length: 21 }, (_, step) => step / 20);

/** What a policy comes to. */
export interface Figures {
  readonly cost: CostSummary & {
    /** The costs that 0%, 5%, 10% and so on up to all of the runs stay within. */
    readonly quantiles: readonly number[];
  };
  readonly successProbability: number;
  /** Whether the mean cost is exact, and not an estimate. */
  readonly exact: boolean;
  /** With a budget: the value that a run ends with. */
  readonly expectedValue?: Interval;
  /** With a budget, where a try's cost varies: the chance that a run spends more. */
  readonly overBudgetProbability?: number;
}

/** Trials, and how they are to be weighed. */
export interface Sample {
  readonly trials: Trials;
  readonly options: IntervalOptions;
}

/** Figures, with what they were made from. */
export interface Evaluation {
  readonly figures: Figures;
  readonly tryProbabilities: readonly number[];
  /** Absent if every outcome was worked out. */
  readonly sample?: Sample;
}

export function fromTrials(
  trials: Trials,
  options: IntervalOptions,
  exact: boolean = false,
): Evaluation {
  const { cost, successProbability, value } = summarize(trials, options);
  const quantiles = costQuantiles(trials, options);
  return {
    figures: {
      cost: { ...cost, quantiles },
      successProbability,
      exact,
      ...(value && { expectedValue: value }),
    },
    tryProbabilities: tryProbabilities(trials, options),
    sample: { trials, options },
  };
}

/** Lists fit a budget by their items' mean costs, so runs that pay their own may pass what is left of it. */
export function withOverruns(evaluation: Evaluation, money: number): Evaluation {
  const { figures, sample } = evaluation;
  if (sample === undefined || money === Infinity) return evaluation;
  const passes = Uint8Array.from(sample.trials.costs, (cost) => Number(cost > money));
  const overBudgetProbability = summarize(
    { ...sample.trials, reached: passes },
    sample.options,
  ).successProbability;
  return { ...evaluation, figures: { ...figures, overBudgetProbability } };
}

/** What the evidence says of each run, for trials in these runs. */
export function optionsFor(
  { weights, blocks, ...rest }: Sureness,
  runs: readonly number[],
): IntervalOptions {
  return {
    ...rest,
    weights: Float64Array.from(runs, (run) => weights?.[run] ?? 1),
    blocks: blocks && runs.map((run) => blocks[run]),
  };
}

export function fromExact(exact: ExactCost, seeksValue: boolean): Evaluation {
  const { cost, successProbability, distribution, value = 0, tryProbabilities = [] } = exact;
  let sum = 0;
  const within = distribution.map(({ probability }) => (sum += probability));
  const quantiles = SHARES.map((share) => {
    const at = share === 1 ? within.length - 1 : within.findIndex((each) => each >= share - 1e-12);
    return distribution[at].cost;
  });
  const figures = { cost: { ...cost, quantiles }, successProbability, exact: true };
  return {
    figures: { ...figures, ...(seeksValue && { expectedValue: certain(value) }) },
    tryProbabilities,
  };
}

/** Where a run is over, nothing is tried. `value` is given where value ranks first. */
export function nothingTried(isSuccess: boolean, value?: number): Evaluation {
  const cost = { ...certain(0), p95: 0, quantiles: SHARES.map(() => 0) };
  const expectedValue = value !== undefined && { expectedValue: certain(value) };
  return {
    figures: { cost, successProbability: Number(isSuccess), exact: true, ...expectedValue },
    tryProbabilities: [],
  };
}

function certain(mean: number): Interval {
  return { mean, low: mean, high: mean };
}
