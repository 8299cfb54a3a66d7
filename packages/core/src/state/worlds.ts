import type { History, RandomSource, World } from '@subcover/types';
import type { Problem } from './problem.js';

/** Exhaustive runs have no gaps and no retries, so their worlds draw nothing. */
export const NO_DRAWS: RandomSource = { stream: () => () => 0, derive: () => NO_DRAWS };

/** The worlds that may lie ahead of a history, one for each source of randomness. */
export function worldsAfter<Outcome>(
  problem: Problem<Outcome>,
  { rounds }: History<Outcome>,
): (random: RandomSource) => World<Outcome> {
  const { worlds } = problem.instance;
  if (worlds !== undefined && !problem.isIndependent) return worlds.given(rounds.flat());
  // An outcome is drawn only when it is asked for, from a stream of its own.
  return (random) => (item, attempt) =>
    problem
      .distribution(item)
      .sample((attempt === 0 ? random : random.derive(-attempt)).stream(item));
}
