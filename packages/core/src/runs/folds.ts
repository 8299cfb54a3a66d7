import type { Instance, Item, PastRuns, RandomSource, World } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import { problemOf, type Problem } from '../state/problem.js';

/** With fewer runs than this, holding one out would leave too little to plan on, and tell too little. */
export const FEWEST_RUNS = 5;

/** A part of a log that is held out, and the instance as the other runs alone would show it. */
export interface Fold<Outcome> {
  readonly instance: Instance<Outcome>;
  /** The numbers of the held-out runs in the whole log. */
  readonly heldOut: readonly number[];
  worldOf(run: number): World<Outcome>;
}

/** The instance's log, if it is a sample with enough runs to hold some out. */
export function sampledRuns<Outcome>(instance: Instance<Outcome>): PastRuns<Outcome> | undefined {
  const problem = problemOf(instance);
  const { runs } = problem;
  if (runs === undefined || runs.kind === 'exhaustive' || runs.count < FEWEST_RUNS)
    return undefined;
  return usualRuns(problem) >= FEWEST_RUNS ? runs : undefined;
}

/** In how many of a log's runs the median item was measured. */
export const usualRuns = memoized(<Outcome>({ runs, attempts }: Problem<Outcome>): number => {
  const counts = attempts.map((_, item) => runs?.measured(item) ?? 0).sort();
  return counts[counts.length >> 1] ?? 0;
});

/** Deals a log's runs out at random to `count` folds, or to one each if there are fewer. */
export function foldsOf<Outcome>(
  instance: Instance<Outcome>,
  runs: PastRuns<Outcome>,
  count: number,
  random: RandomSource,
  tried: readonly number[] = [],
): Fold<Outcome>[] {
  const draw = random.derive('folds').stream(0);
  const keys = Array.from({ length: runs.count }, () => draw());
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const folds = Math.min(count, runs.count);
  return Array.from({ length: folds }, (_, fold) => {
    const heldOut = order.filter((_, place) => place % folds === fold);
    const others = order.filter((_, place) => place % folds !== fold).sort((a, b) => a - b);
    let known: Instance<Outcome> | undefined;
    return {
      get instance() {
        return (known ??= knownFrom(instance, runs.only(others), tried));
      },
      heldOut,
      worldOf: (run) => runs.world(run, random.derive('gaps').derive(run), heldOut),
    };
  });
}

function knownFrom<Outcome>(
  instance: Instance<Outcome>,
  some: PastRuns<Outcome>,
  tried: readonly number[],
): Instance<Outcome> {
  const problem = problemOf(instance);
  const items = Array.from(problem.attempts, (_, index): Item<Outcome> => {
    const item = problem.item(index);
    if (some.measured(index) > 0) return { ...item, distribution: some.marginal(index) };
    // An item that these runs never met would not be known, unless the user has tried or required it.
    const isNamed = tried.includes(index) || problem.required.includes(index);
    return isNamed ? item : { ...item, attempts: 0 };
  });
  const known = { ...instance, items, worlds: some };
  if (instance.reachable || instance.budget !== undefined) return known;
  // The target may need what only the held-out runs have shown. The real plan would not give up.
  const aiming = { ...known, target: problem.target };
  return problem.reaches(problemOf(aiming).maximum) ? aiming : { ...aiming, alwaysReachable: true };
}
