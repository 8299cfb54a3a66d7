/** A mean with its 95% interval. */
export interface Interval {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** One policy with one number of rounds. */
export interface ComparisonResult {
  readonly policy: string;
  /** Null for a policy that re-plans after every item. */
  readonly rounds: number | null;
  readonly cost: Interval & {
    readonly p95: number;
    /** The costs at evenly spaced ranks, from the cheapest trial to the dearest. */
    readonly quantiles?: readonly number[];
  };
  readonly successProbability: number;
  /** What it saves, world by world, over the same policy with the next fewer rounds. */
  readonly saving?: (Interval & { readonly overRounds: number }) | null;
}

/** What the charts read of the document that `subcover compare --json` prints. */
export interface Comparison {
  readonly target: number;
  readonly trials: number;
  readonly lowerBound: { readonly value: number; readonly method: string } | null;
  readonly results: readonly ComparisonResult[];
  readonly mode?: string;
  readonly confidence?: number | null;
  readonly seed?: string;
  readonly warnings?: readonly string[];
}

export type RoundsResult = ComparisonResult & { readonly rounds: number };

/** The results that have a limit on rounds, fewest rounds first. */
export function limitedResults({ results }: Comparison): RoundsResult[] {
  return results
    .filter((result): result is RoundsResult => result.rounds !== null)
    .sort((a, b) => a.rounds - b.rounds);
}

export function adaptiveResults({ results }: Comparison): ComparisonResult[] {
  return results.filter(({ rounds }) => rounds === null);
}

/** Whether its cost should be marked as buying less than the target. */
export function oftenMisses({ successProbability }: ComparisonResult): boolean {
  return successProbability < 0.99;
}

export function policiesOf(results: readonly ComparisonResult[]): string[] {
  return [...new Set(results.map(({ policy }) => policy))];
}

/** Each policy's results together, by rounds, and the fully adaptive ones last. */
export function orderedResults(comparison: Comparison): ComparisonResult[] {
  const limited = limitedResults(comparison);
  const byPolicy = policiesOf(comparison.results).flatMap((name) =>
    limited.filter(({ policy }) => policy === name),
  );
  return [...byPolicy, ...adaptiveResults(comparison)];
}
