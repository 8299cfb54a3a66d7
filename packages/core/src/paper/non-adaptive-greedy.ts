// NON-ADAPT-GREEDY of Agarwal, Assadi and Khanna (SODA 2019), section 4.1.

import type { Instance, RandomSource, Tracker } from '@subcover/types';
import { byGainPerCost } from '../forecast/forecast-order.js';
import { Forecaster } from '../forecast/forecast.js';

export interface NonAdaptiveGreedyOptions<Outcome> {
  readonly random: RandomSource;
  /** Outcomes that the function is taken as marginal to. Default: none. */
  readonly seen?: Tracker<Outcome>;
  /** The items to choose from: the paper's X. Default: all. */
  readonly candidates?: readonly number[];
  /** The share of the deficit to gain in expectation. Default 1/3. */
  readonly share?: number;
  /** Scenarios kept where F has no closed form. Default 256. */
  readonly samples?: number;
}

/**
 * Items that gain a third of the deficit in expectation, for at most three times what the best
 * adaptive policy pays for all of it (Theorem 2).
 */
export function nonAdaptiveGreedy<Outcome>(
  instance: Instance<Outcome>,
  options: NonAdaptiveGreedyOptions<Outcome>,
): number[] {
  const { random, samples, share, seen = instance.objective.tracker() } = options;
  const X = options.candidates ?? Array.from({ length: instance.items.length }, (_, item) => item);
  return greedyOn(new Forecaster(instance, random, samples), X, seen, share);
}

export function greedyOn<Outcome>(
  forecaster: Forecaster<Outcome>,
  X: readonly number[],
  seen: Tracker<Outcome>,
  share: number = 1 / 3,
): number[] {
  const { problem } = forecaster.gains;
  const Q = problem.target - seen.value;
  const F = forecaster.cut(seen);
  const A: number[] = [];
  if (problem.reaches(seen.value)) return A;

  for (const best of byGainPerCost(problem, F, X)) {
    A.push(best);
    if (problem.reaches(F.value - seen.value, share * Q)) break;
  }
  return A;
}
