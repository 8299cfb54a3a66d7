import type { Random } from './random.js';
import type { Forecast } from './forecast.js';

export interface EstimateOptions {
  /** In each world, a gain counts only as far as this value. */
  readonly target: number;
  /** If given, gains are scores: each world's is a share of its deficit, and none once this value is reached. */
  readonly stopAt?: number;
  readonly random: Random;
  /** Scales the work. */
  readonly effort: number;
}

/**
 * A forecast from sampled worlds. Its gains are cut off, but its `value` looks past the target. Every
 * item that may add value has some gain, even one that no sample shows.
 */
export interface Estimate extends Forecast {
  /** Changes when gains may have risen, as they do when worlds are drawn afresh. */
  readonly edition: number;
  /** The steps that it has taken so far. */
  readonly steps: number;
}
