import { historyOf, statusOf } from '@subcover/core';
import { LazyList, roundOf } from '@subcover/core/internal';
import { LimitError, type Policy } from '@subcover/types';
import type { Observed } from '../request/request.js';

/** Each round has to be planned again to be checked, so older ones are not. */
const CHECKED_ROUNDS = 10;

/** How an observed round differs from what the policy would have asked for. */
export interface Departure {
  /** From 1. */
  readonly round: number;
  /** Tried, though the list had not come to them. */
  readonly unplanned: readonly number[];
  /** Listed in their place. */
  readonly skipped: readonly number[];
}

export function departuresFrom<Outcome>(
  policy: Policy<Outcome>,
  observed: Observed<Outcome>,
): Departure[] {
  const checked = [...observed.keys()].slice(-CHECKED_ROUNDS);
  return checked.flatMap((at) => {
    const tried = new Set(observed[at].map(({ item }) => item));
    const planned = plannedItems(policy, observed.slice(0, at), observed[at].length);
    if (planned === undefined) return [];
    const unplanned = [...tried].filter((item) => !planned.has(item));
    const skipped = [...planned].filter((item) => !tried.has(item));
    return unplanned.length > 0 ? [{ round: at + 1, unplanned, skipped }] : [];
  });
}

/** A whole batch, or as much of a sequence as was tried. Undefined if that cannot be known. */
function plannedItems<Outcome>(
  policy: Policy<Outcome>,
  before: Observed<Outcome>,
  tries: number,
): Set<number> | undefined {
  const history = historyOf(policy.instance, before);
  if (statusOf(policy, history) !== 'plan') return undefined;
  try {
    const { items, stopAt } = roundOf(policy, history);
    return new Set(stopAt === null ? items : new LazyList(items).head(tries));
  } catch (error) {
    // `optimal` may be able to solve what is left, and not what there was.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
