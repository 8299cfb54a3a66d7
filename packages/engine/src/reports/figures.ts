import { costQuantiles, summarize, type CostSummary, type ExactCost } from '@subcover/analysis';
import type { Trials } from '@subcover/core';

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
}

export function trialFigures(trials: Trials, exact: boolean): Figures {
  const { cost, successProbability } = summarize(trials);
  return { cost: { ...cost, quantiles: costQuantiles(trials) }, successProbability, exact };
}

/** An exact cost, with `extra` spent in every run. */
export function exactFigures(
  { cost, successProbability, distribution }: ExactCost,
  extra: number,
): Figures {
  let sum = 0;
  const within = distribution.map(({ probability }) => (sum += probability));
  const quantiles = SHARES.map((share) => {
    const at = share === 1 ? within.length - 1 : within.findIndex((each) => each >= share - 1e-12);
    return distribution[at].cost + extra;
  });
  const mean = cost.mean + extra;
  const shifted = { mean, low: mean, high: mean, p95: cost.p95 + extra, quantiles };
  return { cost: shifted, successProbability, exact: true };
}

/** Where the target has no chance, nothing is tried. */
export const NO_RUN: Figures = {
  cost: { mean: 0, low: 0, high: 0, p95: 0, quantiles: SHARES.map(() => 0) },
  successProbability: 0,
  exact: true,
};
