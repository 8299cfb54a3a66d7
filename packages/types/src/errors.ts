/** The base of every error that subcover throws on purpose. */
export class SubcoverError extends Error {
  override name = 'SubcoverError';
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
