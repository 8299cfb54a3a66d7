import type { Series } from './series.js';

/** In fewer runs, neither a slope nor what is left around it can be measured. */
const FEWEST_RUNS = 20;

/**
 * The slope of the least-squares line in standard errors, whichever its sign. It shows a change that
 * is too slow to show from one run to the next. Streaks around the line widen the error.
 */
export function trendScore({ values }: Series): number {
  const { length } = values;
  if (length < FEWEST_RUNS) return 0;
  const sumOf = (termOf: (at: number) => number): number =>
    values.reduce((sum, _, at) => sum + termOf(at), 0);
  const timeAt = (at: number): number => at - (length - 1) / 2;
  const mean = sumOf((at) => values[at]) / length;
  const spread = sumOf((at) => timeAt(at) ** 2);
  const slope = sumOf((at) => values[at] * timeAt(at)) / spread;
  const left = values.map((value, at) => value - mean - slope * timeAt(at));
  const squares = sumOf((at) => left[at] ** 2);
  const alike = Math.max(0, sumOf((at) => left[at] * (left[at - 1] ?? 0)) / squares);
  const variance = (squares / (length - 2) / spread) * ((1 + alike) / (1 - alike));
  return Math.abs(slope) / Math.sqrt(variance) || 0;
}
