import type { History, Instance, Random } from '@subcover/types';
import type { LazyList } from '../running/lazy-list.js';
import { problemOf } from '../state/problem.js';

/** Take `most` samples, or fewer but at least `least` if they use up `draws` outcomes. */
export interface Sampling {
  readonly most: number;
  readonly least: number;
  readonly draws: number;
}

export interface Stops {
  /** For each sample that reached the goal, how many items it took, in rising order. */
  readonly lengths: Int32Array;
  readonly samples: number;
}

/** Plays a list in imagined worlds, to see how far down it the goal is reached. */
export function sampleStops<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  list: LazyList,
  goal: number,
  { most, least, draws }: Sampling,
  random: Random,
): Stops {
  const problem = problemOf(instance);
  const lengths: number[] = [];
  let samples = 0;
  for (let drawn = 0; samples < most && (samples < least || drawn < draws); samples++) {
    const seen = history.seen.clone();
    let length = 0;
    for (let item = list.at(0); item >= 0; item = list.at(length)) {
      seen.add(problem.distribution(item).sample(random));
      length++;
      if (problem.reaches(seen.value, goal)) break;
    }
    if (problem.reaches(seen.value, goal)) lengths.push(length);
    drawn += length;
  }
  return { lengths: Int32Array.from(lengths).sort(), samples };
}
