/** A mean with its 95% interval. */
export interface Interval {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** What following a policy comes to. */
export interface Figures {
  readonly cost: Interval & {
    readonly p95: number;
    /** The costs at evenly spaced ranks, from the cheapest trial to the dearest. */
    readonly quantiles?: readonly number[];
  };
  readonly successProbability: number;
  /** Whether every outcome was worked out. */
  readonly exact?: boolean;
  /** With a budget: the value that a run ends with. */
  readonly expectedValue?: Interval;
}

/** One policy with one number of rounds. */
export interface ComparisonResult extends Figures {
  readonly policy: string;
  /** Null for a policy that re-plans after every item. */
  readonly rounds: number | null;
  /** What it saves, world by world, over the same policy with the next fewer rounds. */
  readonly saving?: (Interval & { readonly overRounds: number }) | null;
  /** With a budget: the value that it adds, in the same way. */
  readonly gain?: (Interval & { readonly overRounds: number }) | null;
  /** What it came to on the runs of another log. */
  readonly tested?: Figures & { readonly runs: number };
}

/** What one budget buys. */
export interface BudgetPoint {
  readonly budget: number;
  readonly expectedValue: Interval;
  readonly meanCost: number;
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
  readonly maximum?: number;
  /** Whether the aim is all that trying everything would cover. */
  readonly reachable?: boolean;
  readonly budget?: number | null;
  readonly maxItems?: number | null;
  readonly budgetCurve?: {
    readonly policy: string;
    readonly rounds: number | null;
    readonly points: readonly BudgetPoint[];
  };
  /** Default `model`. */
  readonly basis?: 'model' | 'held-out-runs' | 'too-few-runs';
  readonly log?: { readonly kind: string; readonly runs: number } | null;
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
