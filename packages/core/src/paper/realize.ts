import type { Random, Tracker } from '@subcover/types';
import type { Problem } from '../state/problem.js';

/** Adds a sampled outcome of each item to `seen`. Past the target, more would change nothing. */
export function realize<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  items: readonly number[],
  random: Random,
): Tracker<Outcome> {
  for (let at = 0; at < items.length && !problem.reaches(seen.value); at++) {
    problem.imagine(seen, items[at], random);
  }
  return seen;
}
