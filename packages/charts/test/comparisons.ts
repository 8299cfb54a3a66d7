import type { Comparison, ComparisonResult } from '@subcover/charts';

export function result(
  policy: string,
  rounds: number | null,
  mean: number,
  { margin = 1, success = 1 } = {},
): ComparisonResult {
  const quantiles = Array.from({ length: 21 }, (_, at) => mean * (0.5 + at / 20));
  const cost = { mean, low: mean - margin, high: mean + margin, p95: quantiles[19], quantiles };
  return { policy, rounds, cost, successProbability: success };
}

export function comparison(results: ComparisonResult[], bound?: number): Comparison {
  const lowerBound = bound === undefined ? null : { value: bound, method: 'lp' };
  return { target: 200, trials: 1000, lowerBound, results };
}
