// REDUCE of Agarwal, Assadi and Khanna (SODA 2019), section 5.1.

import {
  checkCount,
  type History,
  type Instance,
  type RandomSource,
  type Tracker,
} from '@subcover/types';
import { Forecaster } from '../forecast/forecast.js';
import { historyOf } from '../state/history.js';
import { realize } from './realize.js';
import { checkSelectConstants, roundUp, selectFrom, type SelectConstants } from './select.js';

export interface ReduceConstants extends SelectConstants {
  /** Γ. Default 2 log₂(mC). */
  readonly phases?: number;
  /** Λ. Default 12 log₂ Q. */
  readonly iterations?: number;
  /** Default 2 Q^(1/r). */
  readonly alpha?: number;
  /**
   * The list ends once this many draws in a row are rejected, or are spent on calls of SELECT that
   * add nothing. Default 2,000.
   */
  readonly maxRejections?: number;
}

export interface ReduceOptions<Outcome> extends ReduceConstants {
  readonly random: RandomSource;
  /** The rounds in all: the paper's r. */
  readonly rounds: number;
  /** What earlier rounds have shown. Default: nothing. */
  readonly history?: History<Outcome>;
}

/**
 * A list, made as it is read, that almost surely divides the deficit by Q^(1/r) (Lemma 5.3).
 */
export function reduce<Outcome>(
  instance: Instance<Outcome>,
  options: ReduceOptions<Outcome>,
): Generator<number, void> {
  const { random, samples, history = historyOf(instance) } = options;
  checkConstants(options);
  return reduceWith(new Forecaster(instance, random, samples), history, options);
}

export function checkConstants(options: ReduceOptions<unknown>): void {
  checkCount('rounds', options.rounds);
  checkSelectConstants(options);
  for (const name of ['phases', 'iterations', 'maxRejections'] as const) {
    checkCount(name, options[name] ?? 1);
  }
}

export function* reduceWith<Outcome>(
  forecaster: Forecaster<Outcome>,
  { seen, tried }: History<Outcome>,
  options: ReduceOptions<Outcome>,
): Generator<number, void> {
  const { problem } = forecaster.gains;
  const { rounds: r, maxRejections = 2000 } = options;
  const m = problem.costs.length;
  const C = problem.costs.reduce((most, cost) => Math.max(most, cost / problem.costUnit), 1);
  const Q = Math.max(1, problem.target / problem.valueUnit);
  const Λ = options.iterations ?? roundUp(12 * Math.log2(Q));
  const Γ = options.phases ?? roundUp(2 * Math.log2(m * C));
  const α = options.alpha ?? 2 * Q ** (1 / r);

  // Equation (9): the event that a realization has not yet divided the deficit by Q^(1/r).
  // A target between two values leaves a fraction, which takes a whole gain to close.
  const deficit = (value: number): number => Math.max(problem.target - value, problem.valueUnit);
  const Qk = deficit(seen.value);
  const Ek = ({ value }: Tracker<Outcome>): boolean =>
    !problem.reaches(value) && problem.reaches(deficit(value), Qk / Q ** (1 / r));

  const random = options.random.derive('realizations').stream(0);
  const S: number[] = [];
  let X = problem.usefulItems(seen, tried);
  let idleDraws = 0;

  for (let p = 1; p <= Γ; p++) {
    const R: number[] = [];
    // Remark 5.6: S conditioned on Ek by rejection, and then R.
    const sample = (): Tracker<Outcome> | undefined => {
      for (let rejections = 0; rejections < maxRejections; rejections++) {
        idleDraws++;
        const realization = realize(problem, seen.clone(), S, random);
        if (Ek(realization)) return realize(problem, realization, R, random);
      }
      return undefined;
    };

    for (let i = 1; i <= Λ; i++) {
      const T = new Set<number>();
      for (const item of selectFrom(forecaster, X, sample, α, options)) {
        T.add(item);
        yield item;
      }
      if (T.size > 0) {
        for (const item of T) R.push(item);
        X = X.filter((item) => !T.has(item));
        idleDraws = 0;
      }
      if (X.length === 0 || idleDraws >= maxRejections) return;
    }
    for (const item of R) S.push(item);
  }
}
