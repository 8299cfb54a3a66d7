// SELECT of Agarwal, Assadi and Khanna (SODA 2019), section 4.2.

import {
  InputError,
  type History,
  type Instance,
  type RandomSource,
  type Tracker,
} from '@subcover/types';
import { Forecaster } from '../forecast/forecast.js';
import { historyOf } from '../state/history.js';
import { checkShare, greedyOn } from './non-adaptive-greedy.js';
import { realize } from './realize.js';

export interface SelectConstants {
  /** Ψ / α. Default 6. */
  readonly drawsPerAlpha?: number;
  /** The share of a sample's deficit that NON-ADAPT-GREEDY gains. Default 1/3. */
  readonly share?: number;
  /** Scenarios kept where F has no closed form. Default 256. */
  readonly samples?: number;
}

export interface SelectOptions<Outcome> extends SelectConstants {
  readonly random: RandomSource;
  /** Items already listed, whose outcomes are not known: the paper's S. */
  readonly listed: readonly number[];
  /** At least the deficit now, over the deficit expected after `listed`. */
  readonly alpha: number;
  /** What earlier rounds have shown. Default: nothing. */
  readonly history?: History<Outcome>;
}

/**
 * Items that bring the deficit expected after `listed` down to 5/6 of itself, for O(α) times the
 * cost of the best adaptive policy (Theorem 1).
 */
export function select<Outcome>(
  instance: Instance<Outcome>,
  options: SelectOptions<Outcome>,
): number[] {
  const { random, listed, alpha, history = historyOf(instance) } = options;
  checkSelectConstants({ ...options, alpha: alpha ?? NaN });
  const forecaster = new Forecaster(instance, random, options.samples);
  const { problem } = forecaster.gains;
  const S = new Set(listed);
  const X = problem.usefulItems(history.seen, history.tried).filter((item) => !S.has(item));
  const stream = random.derive('realizations').stream(0);
  const sampleS = (): Tracker<Outcome> => realize(problem, history.seen.clone(), listed, stream);
  return [...selectFrom(forecaster, X, sampleS, alpha, options)];
}

/** `sampleS` gives the outcomes after one realization of S, or undefined to give up. */
export function* selectFrom<Outcome>(
  forecaster: Forecaster<Outcome>,
  X: readonly number[],
  sampleS: () => Tracker<Outcome> | undefined,
  α: number,
  { drawsPerAlpha = 6, share }: SelectConstants,
): Generator<number, void> {
  const Ψ = roundUp(drawsPerAlpha * α);
  const T = new Set<number>();
  const answered = new Set<string>();

  for (let i = 1; i <= Ψ && T.size < X.length; i++) {
    const Si = sampleS();
    if (Si === undefined) return;

    // A sample with no deficit, or one met before, would add nothing to the union.
    if (forecaster.gains.problem.reaches(Si.value)) continue;
    const key = Si.key?.();
    if (key !== undefined && answered.size === answered.add(key).size) continue;

    for (const item of greedyOn(forecaster, X, Si, share)) {
      if (T.has(item)) continue;
      T.add(item);
      yield item;
    }
  }
}

export function checkSelectConstants(options: SelectConstants & { readonly alpha?: number }): void {
  checkShare(options.share);
  for (const name of ['alpha', 'drawsPerAlpha'] as const) {
    const value = options[name] ?? 1;
    if (!(value > 0 && value < Infinity))
      throw new InputError(name, 'give a finite number above 0.');
  }
}

/** The paper's counts may be 0 or fractional. Noise in the last digits must not add one. */
export function roundUp(count: number): number {
  return Math.max(1, Math.ceil(count - 1e-9));
}
