import type { Random } from '@subcover/types';
import type { Highs } from 'highs';
import { meanInterval, type Estimate } from '../simulation/interval.js';
import { coveringProgram, headroom, withSurePairs, type Task } from './covering.js';
import { firstOrderBound } from './first-order.js';
import { passWork, solve } from './solve.js';
import type { Worlds } from './worlds.js';

const MOST_LISTED = 256;
const LEAST_SAMPLES = 20;
const MOST_SAMPLES = 1000;

/** Many rough values make a better bound than a few exact ones, so steps give way to samples. */
const STEPS = { least: 80, most: 400 };

export interface HindsightOptions {
  readonly highs: Highs | undefined;
  readonly random: Random;
  readonly work: number;
  /** At most the chance that the target can be reached. */
  readonly reach: number;
  /** For policies that may give up some chance of success: the least that they keep. */
  readonly success: number | undefined;
  /** Sampling ends early if it is plain that it will not beat this. */
  readonly rival: number;
}

export type Hindsight = { readonly value: number; readonly estimate?: Estimate };

/** The mean of the program's optimum over worlds, which no policy beats in any of them. */
export function hindsightBound<Outcome>(
  worlds: Worlds<Outcome>,
  options: HindsightOptions,
): Hindsight | 'too large' | 'too unlikely' {
  const { highs, work, success } = options;
  const pass = passWork(coveringProgram(worlds.task, 1));
  const listed = worlds.all(Math.min(MOST_LISTED, work / (worlds.work + 1000 * pass)));
  if (listed === undefined) return sampled(worlds, pass, options);

  const values = listed
    .filter(({ world }) => isReachable(world))
    .map(({ world, probability }) => ({
      value: solve(highs, coveringProgram(world, 1), work / listed.length).value,
      probability,
    }));
  // A policy that may fail does best to succeed where that is cheapest.
  let owed = success ?? Infinity;
  let sum = 0;
  for (const { value, probability } of values.sort((a, b) => a.value - b.value)) {
    sum += value * Math.max(0, Math.min(owed, probability));
    owed -= probability;
  }
  return { value: sum };
}

function sampled<Outcome>(
  worlds: Worlds<Outcome>,
  pass: number,
  { highs, random, work, reach, success, rival }: HindsightOptions,
): Hindsight | 'too large' | 'too unlikely' {
  if ((worlds.work + STEPS.least * pass) * LEAST_SAMPLES > 2 * work) return 'too large';
  let draws = Math.min(work / worlds.work, 10 * MOST_SAMPLES);
  const draw = (): Task | undefined => {
    while (draws-- > 0) {
      const world = worlds.sample(random);
      if (isReachable(world)) return world;
    }
    return undefined;
  };

  // The first world only settles the steps and the count, so that those cannot bias the mean.
  const pilot = draw();
  if (pilot === undefined) return 'too unlikely';
  const stepWork = 2 * passWork(coveringProgram(pilot, 1));
  const steps = Math.max(STEPS.least, Math.min(STEPS.most, work / MOST_SAMPLES / stepWork));
  const count = Math.min(MOST_SAMPLES, Math.floor(work / (worlds.work / reach + steps * stepWork)));
  if (count < LEAST_SAMPLES) return reach < 0.5 ? 'too unlikely' : 'too large';
  const valueOf = (world: Task): number => firstOrderBound(coveringProgram(world, 1), steps);

  // Failed runs count as free. A policy that may fail saves at most `cap` each time, once capped.
  const cap = success === undefined ? Infinity : valueOf(pilot);
  const share = (value: number): number =>
    success === undefined ? reach * value : Math.min(value, cap) - cap * (1 - success);

  const values: number[] = [];
  for (let world = draw(); world !== undefined; world = draw()) {
    if (values.push(share(valueOf(world))) === count) break;
    const isBeaten =
      values.length === LEAST_SAMPLES && meanInterval(Float64Array.from(values)).high < rival;
    if (isBeaten) break;
  }
  if (values.length < LEAST_SAMPLES) return 'too unlikely';
  const { mean, low, high } = meanInterval(Float64Array.from(values));

  // Student's interval is blind to a rare, lucky world that no sample met. Such worlds have a chance
  // of under 3 in the count, and none is cheaper than the one in which every pair comes true.
  const luckiest = solve(
    highs,
    coveringProgram(withSurePairs(worlds.task), 1),
    work / LEAST_SAMPLES,
  );
  const unseen = (3 / values.length) * (mean - share(luckiest.value));
  const value = Math.max(0, Math.min(low, mean - unseen));
  return { value, estimate: { mean, low: value, high, samples: values.length } };
}

function isReachable(world: Task): boolean {
  return headroom(world).slack >= 0;
}
