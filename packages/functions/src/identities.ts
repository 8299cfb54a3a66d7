/** Names values of any type: primitives by what they are, and objects by which one they are. */
export class Identities {
  private readonly objects = new WeakMap<object, string>();
  private readonly symbols = new Map<symbol, string>();
  private count = 0;

  /** Equal for two lists only if they hold the same values, in any order. */
  keyOf(values: readonly unknown[]): string {
    return values
      .map((value) => this.nameOf(value))
      .sort()
      .join();
  }

  private nameOf(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') return this.remembered(this.symbols, value);
    return Object(value) === value ? this.remembered(this.objects, value as object) : String(value);
  }

  private remembered<Key>(
    names: { get(key: Key): string | undefined; set(key: Key, name: string): unknown },
    key: Key,
  ): string {
    const name = names.get(key) ?? `#${this.count++}`;
    names.set(key, name);
    return name;
  }
}
