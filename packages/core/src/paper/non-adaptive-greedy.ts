// NON-ADAPT-GREEDY of Agarwal, Assadi and Khanna (SODA 2019), section 4.1.

import {
  InputError,
  type Forecast,
  type Instance,
  type RandomSource,
  type Tracker,
} from '@subcover/types';
import type { Listing } from '../forecast/clearance.js';
import { Forecaster } from '../forecast/forecast.js';
import { GainQueue } from '../forecast/gain-queue.js';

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
  checkShare(share);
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
  if (problem.reaches(seen.value)) return [];
  const Q = problem.target - seen.value;

  const greedy = (F: Forecast): Listing<Outcome> => {
    const gainOf = (item: number): number => F.gain(item);
    const queue = new GainQueue(problem, X, F.gainBound?.bind(F) ?? gainOf);
    const A: number[] = [];
    let gain = 0;
    for (let best = queue.take(gainOf); best >= 0; best = queue.take(gainOf)) {
      A.push(best);
      gain = F.value - seen.value + gainOf(best);
      if (problem.reaches(gain, share * Q)) break;
      F.add(best);
    }
    return { seen, items: A, gain };
  };

  // A closed form looks past the target. That flatters only items that may get there.
  const quick = greedy(forecaster.fastest(seen));
  return [...(forecaster.isUncut(quick) ? quick : greedy(forecaster.cut(seen))).items];
}

export function checkShare(share: number = 1 / 3): void {
  if (share > 0 && share <= 1) return;
  throw new InputError('share', `${share} is not allowed. Give a number above 0, and at most 1.`);
}
