import type { Instance, Item, PastRuns, RandomSource } from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import { problemOf } from '../state/problem.js';
import type { Fold } from './evidence.js';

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
        return (known ??= goalOf(problemOf(instance)).on(
          knownFrom(instance, runs.only(others), tried),
        ));
      },
      heldOut,
      worldOf: (run) => runs.world(run, random.derive('gaps').derive(run), heldOut),
    };
  });
}

/** Every run, for a plan that knows them all. */
export function wholeFold<Outcome>(
  instance: Instance<Outcome>,
  runs: PastRuns<Outcome>,
  random: RandomSource,
): Fold<Outcome> {
  const heldOut = Array.from({ length: runs.count }, (_, run) => run);
  return { instance, heldOut, worldOf: (run) => runs.world(run, random.derive(run)) };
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
  return { ...instance, items, worlds: some };
}
