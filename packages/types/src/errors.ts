const MARKS = new Set<symbol>();

/** The base of every error that subcover throws on purpose. */
export class SubcoverError extends Error {
  override name = 'SubcoverError';

  /** A user's family may bring its own copy of this package, whose errors are ours all the same. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const [mark] = Object.getOwnPropertySymbols(this.prototype).filter((key) => MARKS.has(key));
    if (mark === undefined)
      return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return value instanceof Error && mark in value;
  }
}

/** Bad input. The message reads "place: problem", and the problem says how to fix it. */
export class InputError extends SubcoverError {
  override name = 'InputError';

  constructor(
    readonly place: string,
    readonly problem: string,
    options?: ErrorOptions,
  ) {
    super(`${place}: ${problem}`, options);
  }
}

/** Input that is sound, but past a stated limit on size or work. */
export class LimitError extends InputError {
  override name = 'LimitError';
}

/** A policy broke the rules of a round. */
export class PolicyError extends SubcoverError {
  override name = 'PolicyError';
}

for (const [name, Kind] of Object.entries({ SubcoverError, InputError, LimitError, PolicyError })) {
  const mark = Symbol.for(`subcover.${name}`);
  MARKS.add(mark);
  Object.defineProperty(Kind.prototype, mark, { value: true });
}
