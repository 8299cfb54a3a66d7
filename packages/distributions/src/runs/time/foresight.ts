import { lastingWeight } from './recency.js';
import type { Series } from './series.js';

/** How well recent runs foretold each run, against the whole past taken alike, in shares of that one's squared error. */
export interface Foresight {
  /** By run: how far it departed from the whole past in the way that recent runs had. Without order, 0 on average. */
  readonly agreements: Float64Array;
  /** By run: the squared error that was saved. */
  readonly savings: Float64Array;
}

/** Foretells each value from those of its series that are at least `lag` runs older. */
export function foresightOf(
  series: readonly Series[],
  count: number,
  halfLife: number,
  lag: number,
): Foresight {
  const agreements = new Float64Array(count);
  const savings = new Float64Array(count);
  const fading = agreements.map((_, age) => 0.5 ** (age / halfLife));
  let error = 0;
  for (const { runs, values } of series) {
    let [known, sum, recentSum, recentWeight, latest] = [0, 0, 0, 0, 0];
    for (let at = 0; at < runs.length; at++) {
      const now = runs[at] - lag;
      for (; runs[known] <= now; latest = runs[known++]) {
        const faded = fading[runs[known] - latest];
        recentSum = faded * recentSum + values[known];
        recentWeight = faded * recentWeight + 1;
        sum += values[known];
      }
      if (known < 2) continue;
      const faded = fading[now - latest];
      const lasting = lastingWeight(now + 1, halfLife);
      const recent = (faded * recentSum + lasting * sum) / (faded * recentWeight + lasting * known);
      const miss = values[at] - sum / known;
      agreements[runs[at]] += miss * (recent - sum / known);
      savings[runs[at]] += miss ** 2 - (values[at] - recent) ** 2;
      error += miss ** 2;
    }
  }
  const asShares = (terms: Float64Array): Float64Array => terms.map((term) => term / (error || 1));
  return { agreements: asShares(agreements), savings: asShares(savings) };
}
