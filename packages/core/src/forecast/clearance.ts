import type { Random, Tracker } from '@subcover/types';
import type { Gains } from './gains.js';

const SCOUTS = 16;

/** Scouts that gain less than this share of the forecast have missed the outcomes that matter. */
const TYPICAL_SHARE = 0.85;

/** The share of the forecast that may lie past the target and still pass for none. */
const MOST_OVERSHOOT = 0.1;

export interface Listing<Outcome> {
  readonly seen: Tracker<Outcome>;
  readonly items: readonly number[];
  /** What the items are expected to gain if the target is ignored. */
  readonly gain: number;
}

/**
 * Whether the items stay clear of the target, so that cutting gains off there would change nothing.
 * That is proved if it can be. Where a cut forecast of `samples` scenarios would be a sample itself,
 * a bound on the overshoot is taken as enough, or else a few typical runs that stay clear.
 */
export function staysClear<Outcome>(
  gains: Gains<Outcome>,
  { seen, items, gain }: Listing<Outcome>,
  samples: number,
  random: Random,
): boolean {
  const { problem } = gains;
  let most = seen.value;
  let largest = 0;
  let scenarios = 1;
  for (const item of items) {
    const own = problem.shortcuts.largestGain?.(seen, item) ?? Infinity;
    most += own;
    largest = Math.max(largest, own);
    scenarios *= gains.support(item)?.length ?? Infinity;
  }
  if (problem.reaches(problem.target, most)) return true;
  if (scenarios <= samples) return false;

  // The gain's variance is at most largest · gain (Efron and Stein), and a variance of V puts at
  // most V / 4d in expectation past a point d above the mean.
  if (largest <= 4 * MOST_OVERSHOOT * (problem.target - seen.value - gain)) return true;

  let gained = 0;
  for (let scout = 0; scout < SCOUTS; scout++) {
    const after = seen.clone();
    for (const item of items) problem.imagine(after, item, random);
    if (!problem.reaches(problem.target, after.value)) return false;
    gained += after.value - seen.value;
  }
  return gained / SCOUTS >= TYPICAL_SHARE * gain;
}
