/** How far an outcome lies from each of some others. */
export type Distances<Outcome> = (outcome: Outcome, others: readonly Outcome[]) => number[];

/** For lists, the elements that only one of the two has. Other outcomes are equal, or 1 apart. */
export function defaultDistances<Outcome>(outcome: Outcome, others: readonly Outcome[]): number[] {
  if (!isList(outcome)) {
    const key = keyOf(outcome);
    return others.map((other) => Number(keyOf(other) !== key));
  }
  const own = new Set(Array.from(outcome));
  return others.map((other) => {
    if (!isList(other)) return own.size;
    let distance = own.size;
    for (let at = 0; at < other.length; at++) distance += own.has(other[at]) ? -1 : 1;
    return Math.abs(distance);
  });
}

/** The same for two outcomes just when they hold the same things. */
export function keyOf(outcome: unknown): string {
  if (outcome instanceof Int32Array) return `[${outcome.join()}]`;
  return JSON.stringify(outcome, (_, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return [...value];
    if (typeof value === 'bigint') return `${value}n`;
    return isList(value) ? Array.from(value) : value;
  });
}

export function isList(outcome: unknown): outcome is ArrayLike<unknown> {
  return Array.isArray(outcome) || ArrayBuffer.isView(outcome);
}
