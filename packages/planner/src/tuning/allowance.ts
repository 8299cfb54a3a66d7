import type { Planner } from '../planner.js';

/** The steps that tuning may take at effort 1, on an instance of `ORDINARY_SIZE`. */
const WORK = 5e7;
const ORDINARY_SIZE = 3e4;
const CACHED_SIZE = 5e5;

/** So few items have few enough outcomes for a plan's cost to be worked out. */
const FEW_ITEMS = 12;

/** Where no interval hides a slip, tuning takes this many times as long. */
const EXACT_PATIENCE = 24;

/** Whether a plan's cost will be known exactly, so that the least saving shows. */
export function isExact<Outcome>({ problem }: Planner<Outcome>): boolean {
  return problem.runs ? problem.runs.kind === 'exhaustive' : problem.costs.length <= FEW_ITEMS;
}

/** A larger instance is worth a longer wait, but its steps slow down once it outgrows the cache. */
export function usualWorkOf<Outcome>(planner: Planner<Outcome>): number {
  const { size } = planner.meter;
  const patience = (size / ORDINARY_SIZE) ** 0.52;
  const slowness = Math.max(1, size / CACHED_SIZE) ** 0.55;
  // With few rounds, more hangs on the first.
  const stakes = planner.options.rounds <= 2 ? 2 : 1;
  return (WORK * patience * stakes * (isExact(planner) ? EXACT_PATIENCE : 1)) / slowness;
}
