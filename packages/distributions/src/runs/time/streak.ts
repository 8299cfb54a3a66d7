import type { Series } from './series.js';

/** A streak is over once this share is left of what neighbours have in common. */
const FADED = 0.3;

/** A likeness that lasts for more than this share of the log, or this many runs, is drift and no streak. */
const LONGEST = { share: 1 / 6, runs: 100 };

/** Neighbours whose outcomes correlate less than this form no streak. */
const NEGLIGIBLE = 0.02;

/** How far apart runs must be to have lost most of what neighbours have in common, drift aside. */
export function streakOf(series: readonly Series[], count: number): number {
  const longest = Math.max(1, Math.floor(Math.min(LONGEST.runs, LONGEST.share * count)));
  const lasting = Math.max(0, correlationAt(series, longest));
  const next = correlationAt(series, 1) - lasting;
  if (next < NEGLIGIBLE) return 1;
  let lag = 2;
  while (lag < longest && correlationAt(series, lag) - lasting > FADED * next) {
    lag += Math.ceil(lag / 8);
  }
  return Math.min(lag, longest);
}

function correlationAt(series: readonly Series[], lag: number): number {
  let [products, squares] = [0, 0];
  for (const { runs, values } of series) {
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    for (let at = 0, before = 0; at < runs.length; at++) {
      while (runs[before] < runs[at] - lag) before++;
      if (runs[before] !== runs[at] - lag) continue;
      products += (values[at] - mean) * (values[before] - mean);
      squares += ((values[at] - mean) ** 2 + (values[before] - mean) ** 2) / 2;
    }
  }
  return products / (squares || 1);
}
