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

/** Student's interval for the mean of one or more samples. Equal samples give no width at all. */
export function meanInterval(samples: Float64Array): Interval {
  // Offsets from the first sample keep equal samples exact, and scaling keeps squares in range.
  const first = samples[0];
  const scale = samples.reduce((most, each) => Math.max(most, Math.abs(each - first)), 0);
  if (scale === 0) return { mean: first, low: first, high: first };

  const count = samples.length;
  const offset = samples.reduce((sum, each) => sum + (each - first), 0) / count;
  const squares = samples.reduce((sum, each) => sum + ((each - first - offset) / scale) ** 2, 0);
  const margin = studentCritical(count - 1) * scale * Math.sqrt(squares / (count - 1) / count);
  const mean = first + offset;
  return { mean, low: mean - margin, high: mean + margin };
}
