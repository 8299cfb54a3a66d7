/** What a try was seen to cover. */
export interface Result {
  readonly covered: readonly string[];
  /** What was paid, if not the item's own cost. */
  readonly cost?: number;
}

/** A try, as the observations file has it. */
export interface Entry extends Result {
  readonly item: string;
}

export function observationsText(rounds: readonly (readonly Entry[])[]): string {
  return `${JSON.stringify({ version: 1, rounds }, null, 2)}\n`;
}
