import type { CoverageData } from './model.js';

export const MOST_ATTEMPTS = 2 ** 31 - 1;

/** Why the number cannot be an item's attempts, if it cannot. */
export function attemptsFault(attempts: number): string | undefined {
  if (Number.isInteger(attempts) && attempts >= 1 && attempts <= MOST_ATTEMPTS) return undefined;
  return `${attempts} is not a number of attempts. Give a whole number from 1 to ${MOST_ATTEMPTS}.`;
}

/** The model with each item's own attempts, and `others` for an item whose own are 0 or missing. */
export function withAttempts<Model extends CoverageData>(
  model: Model,
  own: ArrayLike<number> = [],
  others: number = 1,
): Model {
  if (own.length === 0 && others === 1) return model;
  const attempts = Int32Array.from(model.costs, (_, item) => own[item] || others);
  return attempts.some((count) => count > 1) ? { ...model, attempts } : model;
}
