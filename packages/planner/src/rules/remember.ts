import { problemOf } from '@subcover/core';
import { LazyList, Ledger } from '@subcover/core/internal';
import type { History, Policy, Round } from '@subcover/types';

/** After more tries than this, two trials hardly ever stand in the same place. */
const MOST_TRIES = 12;
/** Few enough for an item to be one character of a key. */
const MOST_ITEMS = 10_000;
const MOST_ROUNDS = 2048;

/** The policy's `nextRound`, planning only once for trials that reach the same state. */
export function remembering<Outcome>(policy: Policy<Outcome>): Policy<Outcome>['nextRound'] {
  const known = new Map<string, Round>();
  // Where items go together, outcomes that gained nothing still tell what lies ahead.
  const { isIndependent, costs } = problemOf(policy.instance);
  const isKeyed = isIndependent && costs.length <= MOST_ITEMS;
  return (history) => {
    const key = isKeyed ? keyOf(history) : undefined;
    if (key === undefined) return policy.nextRound(history);
    let round = known.get(key);
    if (round === undefined) {
      // The list is read lazily, perhaps long after this trial's history has moved on.
      const { items, stopAt } = policy.nextRound(new Ledger(problemOf(policy.instance), history));
      round = { items: new LazyList(items), stopAt };
      if (known.size < MOST_ROUNDS) known.set(key, round);
    }
    return round;
  };
}

function keyOf<Outcome>({ rounds, seen }: History<Outcome>): string | undefined {
  const items: number[] = [];
  for (const round of rounds) {
    if (!seen.key || items.length + round.length > MOST_TRIES) return undefined;
    for (const { item } of round) items.push(item);
  }
  // Not the value: its last digits depend on the unit, and then so would the work that is counted.
  return `${rounds.length}/${items.length}/${String.fromCharCode(...items.sort((a, b) => a - b))}/${seen.key?.()}`;
}
