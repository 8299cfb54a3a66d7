import type { PastTry } from '@subcover/core/internal';

/** A try counts this much of the next, which follows a change in about five tries and still evens out noise. */
const MEMORY = 0.8;

/** Each item's cost by its recent tries, if those have foretold the next better than the mean of all. */
export function recentCosts(
  runs: readonly (readonly PastTry[])[],
  meanCosts: Float64Array,
): Float64Array | undefined {
  const [plain, recent] = [1, MEMORY].map((memory) => {
    const [means, weights] = [meanCosts.slice(), new Float64Array(meanCosts.length)];
    let error = 0;
    for (const tries of runs) {
      for (const { item, cost } of tries) {
        if (meanCosts[item] === 0) continue;
        if (weights[item] > 0) error += Math.abs(cost - means[item]) / meanCosts[item];
        weights[item] = memory * weights[item] + 1;
        means[item] += (cost - means[item]) / weights[item];
      }
    }
    return { means, error };
  });
  return recent.error < plain.error ? recent.means : undefined;
}
