/** A list that is made only as far as it is read, and can be read again. */
export class LazyList {
  private readonly made: number[] = [];
  private rest: Iterator<number> | undefined;
  /** A generator that has thrown says that it is done, which would pass for the list's end. */
  private failure: { readonly error: unknown } | undefined;

  constructor(items: Iterable<number>) {
    this.rest = items[Symbol.iterator]();
  }

  /** The item at this position, or -1 past the end. */
  at(position: number): number {
    while (position >= this.made.length) {
      const next = this.next();
      if (next === undefined || next.done === true) {
        this.rest = undefined;
        return -1;
      }
      this.made.push(next.value);
    }
    return this.made[position];
  }

  head(length: number): number[] {
    this.at(length - 1);
    return this.made.slice(0, length);
  }

  *[Symbol.iterator](): Generator<number, void> {
    for (let position = 0; this.at(position) >= 0; position++) yield this.made[position];
  }

  private next(): IteratorResult<number> | undefined {
    if (this.failure !== undefined) throw this.failure.error;
    try {
      return this.rest?.next();
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}
