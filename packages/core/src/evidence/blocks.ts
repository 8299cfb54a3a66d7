import { inEffect } from './run-weights.js';

/** The means of the blocks that samples fall into, and the variance that they give the mean of all (batch means). */
export interface BlockMeans {
  readonly means: readonly number[];
  readonly variance: number;
}

/** Undefined unless two blocks or more have any weight. */
export function blockMeans(
  samples: Float64Array,
  blocks: ArrayLike<number>,
  weights?: Float64Array,
): BlockMeans | undefined {
  const totals = new Map<number, { sum: number; weight: number }>();
  samples.forEach((sample, at) => {
    const { sum, weight } = totals.get(blocks[at]) ?? { sum: 0, weight: 0 };
    const own = weights?.[at] ?? 1;
    if (own > 0) totals.set(blocks[at], { sum: sum + own * sample, weight: weight + own });
  });
  if (totals.size < 2) return undefined;
  const means = Array.from(totals.values(), ({ sum, weight }) => sum / weight);
  const middle = means.reduce((sum, mean) => sum + mean, 0) / means.length;
  const spread = means.reduce((sum, mean) => sum + (mean - middle) ** 2, 0) / (means.length - 1);
  const counted = inEffect(Float64Array.from(totals.values(), ({ weight }) => weight));
  return { means, variance: spread / counted };
}
