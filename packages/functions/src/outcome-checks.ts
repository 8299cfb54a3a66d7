import { InputError } from '@subcover/types';

/** A set, a number or `true` has no length, and would pass for a list of nothing. */
export function checkList(outcome: ArrayLike<unknown>, entries: string): void {
  if (typeof outcome === 'object' && typeof outcome?.length === 'number') return;
  const given = typeof outcome === 'string' ? JSON.stringify(outcome) : String(outcome);
  throw new InputError('outcome', `${given} is not a list. Give an array of ${entries}, or [].`);
}

/** Runs `read`, and adds the item's id to the place of any bad input that it finds. */
export function namingItem<Result>({ id }: { readonly id: string }, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`item ${JSON.stringify(id)}, ${error.place}`, error.problem);
  }
}
