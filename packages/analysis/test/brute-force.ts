import { problemOf } from '@subcover/core';
import type { Small } from './small-instances.js';

type Outcomes = ArrayLike<number>[];

/** The definitions of the optima, written out with no merging, pruning or bit masks. */
export function bruteForce(instance: Small) {
  const { items, objective } = instance;
  const { target } = problemOf(instance);
  const supportOf = (item: number) => items[item].distribution.support!(99)!;
  const without = (left: number[], item: number) => left.filter((each) => each !== item);
  const valueOf = (seen: Outcomes) => {
    const tracker = objective.tracker();
    for (const outcome of seen) tracker.add(outcome);
    return tracker.value;
  };
  const reaches = (seen: Outcomes, goal = target) => valueOf(seen) >= goal - 1e-9;
  const mean = (item: number, seen: Outcomes, of: (after: Outcomes) => number) =>
    supportOf(item).reduce((sum, each) => sum + each.probability * of([...seen, each.outcome]), 0);

  const chance = (seen: Outcomes, [item, ...rest]: number[]): number =>
    item === undefined ? +reaches(seen) : mean(item, seen, (after) => chance(after, rest));
  const isOver = (seen: Outcomes, left: number[]) => reaches(seen) || chance(seen, left) === 0;

  const adaptive = (seen: Outcomes, left: number[]): number => {
    if (isOver(seen, left)) return 0;
    const costOf = (item: number) =>
      items[item].cost + mean(item, seen, (after) => adaptive(after, without(left, item)));
    return Math.min(...left.map(costOf));
  };

  const listsOf = (left: number[]): number[][] =>
    left.flatMap((item) => [
      [item],
      ...listsOf(without(left, item)).map((rest) => [item, ...rest]),
    ]);
  const valuesOf = (seen: Outcomes, [item, ...rest]: number[]): number[] =>
    item === undefined
      ? [valueOf(seen)]
      : [[], ...supportOf(item).map(({ outcome }) => [outcome])].flatMap((extra) =>
          valuesOf([...seen, ...extra], rest),
        );

  const known = new Map<string, number>();
  const inRounds = (seen: Outcomes, left: number[], rounds: number): number => {
    if (isOver(seen, left)) return 0;
    if (rounds === 0) return Infinity;
    const key = JSON.stringify([seen, left, rounds]);
    if (known.has(key)) return known.get(key)!;
    const play = (now: Outcomes, untried: number[], list: number[], stop: number): number =>
      items[list[0]].cost +
      mean(list[0], now, (after) =>
        list.length === 1 || reaches(after, stop)
          ? inRounds(after, without(untried, list[0]), rounds - 1)
          : play(after, without(untried, list[0]), list.slice(1), stop),
      );
    const lower = rounds === 1 ? [] : valuesOf(seen, left).filter((value) => value < target);
    const costs = [...new Set([...lower, target])].flatMap((stop) =>
      listsOf(left).map((list) => play(seen, left, list, stop)),
    );
    known.set(key, Math.min(...costs));
    return known.get(key)!;
  };

  const all = [...items.keys()];
  return {
    chance: () => chance([], all),
    adaptive: () => adaptive([], all),
    inRounds: (rounds: number) => inRounds([], all, rounds),
  };
}
