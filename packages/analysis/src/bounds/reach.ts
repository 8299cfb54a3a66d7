import type { Problem } from '@subcover/core';
import { stepsOf } from '@subcover/core/internal';
import type { History, RandomSource } from '@subcover/types';
import { headroom, type Task } from './covering.js';

/** A proven chance this close to 1 is not worth trying to better by sampling. */
const NEARLY_SURE = 0.998;
const MOST_SAMPLES = 10_000;

/** The work of drawing a pair, against 1 for visiting it. */
const DRAW_WORK = 10;

export interface LeastChance {
  /** At most the chance that trying everything reaches the target. */
  readonly chance: number;
  /** False if that holds only with high confidence. */
  readonly isProven: boolean;
}

interface Sampling {
  readonly random: RandomSource;
  readonly work: number;
}

/** A coverage instance gives its `task`, from which a chance may be proved. */
export function leastChanceOfReach<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  task: Task | undefined,
  { random, work }: Sampling,
): LeastChance {
  const { seen, tried } = history;
  if (problem.instance.alwaysReachable === true || problem.reaches(problem.floor(seen, tried))) {
    return { chance: 1, isProven: true };
  }
  const proven = task ? provenChance(task) : 0;
  if (proven >= NEARLY_SURE) return { chance: proven, isProven: true };

  const perSample = task
    ? DRAW_WORK * (task.byItem.columns.length + 2 * tried.length)
    : tried.length * (DRAW_WORK + stepsOf(problem).gain);
  const samples = Math.min(MOST_SAMPLES, Math.floor(work / perSample));
  const stream = random.stream(0);
  let reached = 0;
  for (let sample = 0; sample < samples; sample++) {
    const after = seen.clone();
    for (let item = 0; item < tried.length && !problem.reaches(after.value); item++) {
      if (tried[item] === 0) problem.imagine(after, item, stream);
    }
    if (problem.reaches(after.value)) reached++;
  }
  const sampled = wilsonLow(reached, samples);
  return sampled > proven
    ? { chance: sampled, isProven: false }
    : { chance: proven, isProven: true };
}

/** One less the chances that a must falls short, and that the others lose more than the slack. */
function provenChance(task: Task): number {
  const { weights, byItem } = task;
  const { caps, slack } = headroom(task);
  // An element's items are dealt into one group for each time that it counts. If every group covers
  // it, it is met, so the groups' chances of missing it sum to at least its expected shortfall.
  const firstGroup = new Int32Array(caps.length + 1);
  caps.forEach((cap, element) => (firstGroup[element + 1] = firstGroup[element] + cap));
  const misses = new Float64Array(firstGroup[caps.length]).fill(1);
  const dealt = new Int32Array(caps.length);
  byItem.columns.forEach((element, at) => {
    misses[firstGroup[element] + (dealt[element]++ % caps[element])] *=
      1 - byItem.probabilities[at];
  });

  let failure = 0;
  caps.forEach((cap, element) => {
    const share = weights[element] > slack ? 1 : weights[element] / slack;
    for (let group = 0; group < cap; group++)
      failure += share * misses[firstGroup[element] + group];
  });
  return Math.max(0, 1 - failure);
}

/** The lower end of Wilson's interval, three standard errors wide. */
function wilsonLow(hits: number, samples: number): number {
  if (hits === 0) return 0;
  const margin = 3 * Math.sqrt((hits * (samples - hits)) / samples + 9 / 4);
  return (hits + 9 / 2 - margin) / (samples + 9);
}
