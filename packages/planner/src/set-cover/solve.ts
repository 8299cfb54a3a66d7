import type { Random } from '@subcover/types';
import { Incumbent } from './incumbent.js';
import { sizeOf } from './problem.js';
import type { CoverProblem } from './problem.js';
import { search } from './search.js';
import { wholeProblem } from './subproblem.js';

export type { CoverProblem } from './problem.js';

/** One or two seconds of search, and room for a few dozen passes over a very large problem. */
export function defaultCoverWork(problem: CoverProblem): number {
  // Steps take longer once the elements no longer fit in the cache.
  const slowdown = 1 + problem.needs.length / 1e6;
  return 8e8 / slowdown + 35 * sizeOf(problem);
}

/**
 * A cheap cover with no redundant item, in ascending order.
 *
 * `work` counts elementary steps. It only decides where one fixed sequence of steps is cut off,
 * so with the same random stream more work never gives a dearer cover. No work gives the greedy one.
 */
export function solveCover(
  problem: CoverProblem,
  { work, random }: { work: number; random: Random },
): Int32Array {
  const meter = { spent: 0 };
  const whole = wholeProblem(problem);
  const best = new Incumbent(whole, meter);
  const steps = search(whole, { best, meter, random });
  while (meter.spent < work && !steps.next().done);
  return best.cover.sort();
}
