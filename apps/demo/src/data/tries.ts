import type { Entry, Result } from './observations.js';

/** One try of an item within a round, which may hold several. */
export interface Try {
  readonly item: string;
  /** How many tries of the same item come before it in the round. */
  readonly repeat: number;
}

export function triesOf(items: readonly string[]): Try[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const repeat = counts.get(item) ?? 0;
    counts.set(item, repeat + 1);
    return { item, repeat };
  });
}

export function keyOf({ item, repeat }: Try): string {
  return `${repeat} ${item}`;
}

/** How often each item was tried. */
export function countsOf(entries: readonly Entry[]): Map<string, number> {
  return new Map(
    triesOf(entries.map(({ item }) => item)).map(({ item, repeat }) => [item, repeat + 1]),
  );
}

/** The entries with this try's put in its place, added at the end, or taken out. */
export function withEntry(entries: readonly Entry[], tried: Try, result?: Result): Entry[] {
  const { item, repeat } = tried;
  const at = [...entries.keys()].filter((each) => entries[each].item === item).at(repeat);
  if (result === undefined) return entries.filter((_, each) => each !== at);
  return at === undefined
    ? [...entries, { item, ...result }]
    : entries.with(at, { item, ...result });
}
