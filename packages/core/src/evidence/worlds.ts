import type { History, PastRuns, RandomSource, World } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import type { WeightedWorld } from './evidence.js';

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

export function hasOwnCosts<Outcome>(runs: PastRuns<Outcome>): boolean {
  return runs.world(0, NO_DRAWS).costOf !== undefined;
}

/** The past runs that still count after a history, as worlds. */
export function weightedWorlds<Outcome>(
  runs: PastRuns<Outcome>,
  { rounds }: History<Outcome>,
  random: RandomSource,
): WeightedWorld<Outcome>[] {
  return [...runs.weights(rounds.flat())].flatMap((weight, run) =>
    weight > 0 ? { world: runs.world(run, random.derive(run)), weight } : [],
  );
}
