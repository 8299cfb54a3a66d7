import { blockMeans } from '@subcover/core/internal';
import { studentCritical } from './student.js';

/** A mean with its 95% confidence interval. */
export interface Interval {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

export interface Estimate extends Interval {
  readonly samples: number;
}

export interface IntervalOptions {
  /** How much each sample counts. Uneven weights leave fewer samples in effect. Default: alike. */
  readonly weights?: Float64Array;
  /** The samples are worth at most this many independent ones. */
  readonly independent?: number;
  /** The block of each sample. Those in a block go together, so it is the blocks that are counted. */
  readonly blocks?: ArrayLike<number>;
  /** With blocks: the interval also spans their means, since the next may be like any of them. */
  readonly drifts?: boolean;
  /** Multiplies the standard error, for samples whose errors go together. Default 1. */
  readonly widening?: number;
}

/** n samples may well miss, or meet too seldom, an event with a chance of up to this over n. */
const MISSABLE = 3;

/** Likelier events are left to the samples. Allowing this much for one covers it where they are few. */
const RARE = 0.03;

/**
 * Student's interval for the mean. Equal samples give it no width. A `tail`, as trials have, widens
 * its upper side by the variance that is too rare for the samples to be trusted to show.
 */
export function meanInterval(
  samples: Float64Array,
  options: IntervalOptions = {},
  tail?: Float64Array,
): Interval {
  const { weights, independent = Infinity, widening = 1, blocks, drifts } = options;
  // Offsets from the first sample keep equal samples exact, and scaling keeps squares in range.
  const first = samples[0];
  const scale = samples.reduce((most, each) => Math.max(most, Math.abs(each - first)), 0) || 1;
  const sumOf = (termOf: (offset: number, weight: number) => number): number =>
    samples.reduce((sum, each, at) => sum + termOf(each - first, weights?.[at] ?? 1), 0);

  const total = sumOf((_, weight) => weight);
  const offset = sumOf((each, weight) => weight * each) / total;
  const count = Math.min(independent, total ** 2 / sumOf((_, weight) => weight ** 2));
  const degrees = Math.max(1, count - 1);
  const variance = sumOf((each, weight) => weight * ((each - offset) / scale) ** 2) / total;
  const byBlocks =
    blocks &&
    blockMeans(
      samples.map((each) => (each - first) / scale),
      blocks,
      weights,
    );
  const error = widening * scale * Math.sqrt(Math.max(variance / degrees, byBlocks?.variance ?? 0));
  const counted = Math.min(degrees, (byBlocks?.means.length ?? Infinity) - 1);
  const critical = studentCritical(Math.floor(counted + 1e-9));
  const mean = first + offset;
  const unseen =
    tail?.reduce(
      (sum, squares, level) =>
        sum + squares * Math.min(2 ** -level, MISSABLE / samples.length, RARE),
      0,
    ) ?? 0;
  const [least, most = mean] =
    drifts && byBlocks ? spanOf(byBlocks.means.map((each) => first + scale * each)) : [];
  return {
    mean,
    // A dear block widens the error, but is no sign that the next could be cheaper than all before it.
    low: least === undefined ? mean - critical * error : Math.min(least, mean),
    high: Math.max(most, mean + critical * Math.hypot(error, Math.sqrt(unseen / count))),
  };
}

/** Where the next of these amounts may lie: between them, or one usual step beyond. None is negative. */
function spanOf(amounts: readonly number[]): [number, number] {
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  const steps = amounts.length - 1;
  return [
    most > 0 ? least * (Math.max(0, least) / most) ** (1 / steps) : 0,
    most + (most - least) / steps,
  ];
}
