/** What an item was seen to cover, as the observations file has it. */
export interface Entry {
  readonly item: string;
  readonly covered: readonly string[];
  /** What was paid, if not the item's own cost. */
  readonly cost?: number;
}

export function observationsText(rounds: readonly (readonly Entry[])[]): string {
  return `${JSON.stringify({ version: 1, rounds }, null, 2)}\n`;
}
