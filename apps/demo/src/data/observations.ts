/** What an item was seen to cover, as the observations file has it. */
export interface Entry {
  readonly item: string;
  readonly covered: readonly string[];
}

export function observationsText(rounds: readonly (readonly Entry[])[]): string {
  return `${JSON.stringify({ version: 1, rounds }, null, 2)}\n`;
}

/** The entries with this item's put in its place, added at the end, or taken out. */
export function withEntry(
  entries: readonly Entry[],
  item: string,
  covered?: readonly string[],
): Entry[] {
  if (covered === undefined) return entries.filter((entry) => entry.item !== item);
  const at = entries.findIndex((entry) => entry.item === item);
  return at < 0 ? [...entries, { item, covered }] : entries.with(at, { item, covered });
}
