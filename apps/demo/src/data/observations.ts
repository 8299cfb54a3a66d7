/** What a try was seen to cover. */
export interface Result {
  readonly covered: readonly string[];
  /** What was paid, if not the item's own cost. */
  readonly cost?: number;
  /** With limits: whether it was stopped at that cost. */
  readonly stopped?: boolean;
}

/** A try with a limit costs that unless it is said to cost less, and was stopped if it ran that long for nothing. */
export function underLimit(result: Result, limit: number | null | undefined): Result {
  if (limit === undefined) return result;
  const cost = result.cost ?? limit ?? undefined;
  const stopped = result.covered.length === 0 && (cost ?? 0) >= (limit ?? Infinity);
  return { ...result, cost, stopped };
}

/** A try, as the observations file has it. */
export interface Entry extends Result {
  readonly item: string;
}

export function observationsText(rounds: readonly (readonly Entry[])[]): string {
  return `${JSON.stringify({ version: 1, rounds }, null, 2)}\n`;
}
