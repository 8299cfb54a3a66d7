import { memoized } from '../state/memoized.js';
import type { Problem } from '../state/problem.js';
import { NO_DRAWS } from './worlds.js';

/** One item, as a past run measured it. */
export interface PastTry {
  readonly item: number;
  /** What it brought on its own, up to the target. */
  readonly gain: number;
  readonly cost: number;
}

/** By run: the tries of the items that may be tried, with no gap filled in. Empty without a sample of runs. */
export const pastTries = memoized(<Outcome>(problem: Problem<Outcome>): PastTry[][] => {
  const { runs, attempts, charges, target, instance } = problem;
  if (runs === undefined || runs.kind === 'exhaustive') return [];
  const nothing = instance.objective.tracker();
  const items = [...attempts.keys()].filter((item) => attempts[item] > 0);
  return Array.from({ length: runs.count }, (_, run) => {
    const world = runs.world(run, NO_DRAWS);
    return items
      .filter((item) => !world.isFilled?.(item))
      .map((item) => ({
        item,
        gain: Math.min(target, nothing.gain(world(item, 0), problem.sourceOf(item))),
        cost: world.costOf?.(item, 0) ?? charges[item],
      }));
  });
});

/** Whether any gain at all reaches the target, as when the first failing test is looked for. */
export function isSearch<Outcome>(problem: Problem<Outcome>): boolean {
  return problem.reaches(problem.instance.objective.smallestGain);
}

/** An item's chance of a find. Half a try more of each kind (Jeffreys) keeps it from 0 and from 1. */
export function findRate(finds: number, tries: number): number {
  return (finds + 0.5) / (tries + 1);
}
