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
  const { originals = [...keys.keys()] } = runs;
  const order = [...keys.keys()].sort((a, b) => keys[originals[a]] - keys[originals[b]]);
  const folds = Math.min(count, runs.count);
  let dealt = 0;
  return Array.from({ length: folds }, (_, fold) => {
    const hand = order.filter((_, place) => place % folds === fold);
    // Copies lie side by side, so as many in a row take few originals away from the plan.
    const heldOut = runs.originals ? order.slice(dealt, (dealt += hand.length)) : hand;
    const isHeldOut = new Set(heldOut);
    const known = [...keys.keys()].filter((run) => !isHeldOut.has(run));
    const isNamed = (item: number): boolean =>
      tried.includes(item) || problemOf(instance).required.includes(item);
    // An item that the known runs never met would not be known, unless the user has tried or required it.
    return foldOf(instance, runs, { known, heldOut, isKnownAnyway: isNamed }, random);
  });
}

interface Parts {
  readonly known: readonly number[];
  readonly heldOut: readonly number[];
  /** Whether an item may be tried although the known runs never met it. */
  readonly isKnownAnyway: (item: number) => boolean;
}

export function foldOf<Outcome>(
  instance: Instance<Outcome>,
  runs: PastRuns<Outcome>,
  parts: Parts,
  random: RandomSource,
): Fold<Outcome> {
  const { heldOut, isKnownAnyway } = parts;
  const known = withoutCopies(runs, parts);
  const split = runs.split?.(known, heldOut) ?? {
    known: runs.only(known),
    world: (run, gaps) => runs.world(run, gaps, heldOut),
  };
  let part: Instance<Outcome> | undefined;
  return {
    get instance() {
      return (part ??= goalOf(problemOf(instance)).on(
        knownFrom(instance, split.known, isKnownAnyway),
      ));
    },
    heldOut,
    worldOf: (run) => split.world(run, random.derive('gaps').derive(run)),
  };
}

/** A plan that knew a copy of a run would be judged on what made it. */
function withoutCopies<Outcome>(
  { originals }: PastRuns<Outcome>,
  { known, heldOut }: Parts,
): readonly number[] {
  if (originals === undefined) return known;
  const isHeldOut = new Set(heldOut.map((run) => originals[run]));
  const others = known.filter((run) => !isHeldOut.has(originals[run]));
  return others.length > 0 ? others : known;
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
  isKnownAnyway: Parts['isKnownAnyway'],
): Instance<Outcome> {
  const problem = problemOf(instance);
  const items = Array.from(problem.attempts, (_, index): Item<Outcome> => {
    const item = problem.item(index);
    if (problem.attempts[index] === 0) return item;
    if (some.measured(index) > 0) return { ...item, distribution: some.marginal(index) };
    return isKnownAnyway(index) ? item : { ...item, attempts: 0 };
  });
  return { ...instance, items, worlds: some };
}
