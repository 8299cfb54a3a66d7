import type { PastRuns } from '@subcover/types';
import type { Sureness } from './evidence.js';
import { inEffect } from './run-weights.js';

/** A block is this many streaks long, so that little of it is like the next one. */
const STREAKS_IN_BLOCK = 2;

/** Fewer blocks say too little of their own spread, and more would be short enough to hide a slow change. */
const BLOCKS = { fewest: 5, most: 10 };

/** What trials on a log's runs are worth, for its gaps, its copies and its streaks. Runs of no weight had none. */
export function surenessOf<Outcome>(
  runs: PastRuns<Outcome>,
  weights: Float64Array,
  tries: Int32Array = new Int32Array(),
): Sureness {
  let [all, filled, thinness] = [0, 0, 0];
  tries.forEach((count, item) => {
    if (count === 0) return;
    const share = Math.max(1, runs.measured(item)) / runs.count;
    all += count;
    filled += count * (1 - share);
    thinness += count / share;
  });
  // A mean is as sure as its least measured parts. Filling also leans to the hopeful side, by
  // about a twentieth where half is missing, so what is measured counts for less again, down to a half.
  const worth = all > 0 ? (all / thinness) * Math.max(1 / 2, 1 - filled / all) : 1;
  const independent = worth * inEffect(weights);
  const { timeline, originals } = runs;
  if (timeline === undefined) {
    const distinct = originals ? new Set(Array.from(originals)).size / runs.count : 1;
    return { weights, independent: distinct * independent, blocks: originals };
  }
  // A few blocks may well look alike, so a streak counts as one run. Under drift, their span does that job.
  const streak = timeline.halfLife < Infinity ? 1 : timeline.streak;
  return {
    weights,
    independent: Math.max(independent / streak, Math.min(independent, BLOCKS.fewest)),
    blocks: blocksOf(weights, timeline.streak),
  };
}

function blocksOf(weights: Float64Array, streak: number): Int32Array {
  const first = weights.findIndex((weight) => weight > 0);
  const length = weights.length - first;
  const fitting = Math.floor(length / (STREAKS_IN_BLOCK * streak));
  const count = Math.max(BLOCKS.fewest, Math.min(BLOCKS.most, fitting));
  return Int32Array.from(weights, (_, run) => Math.floor(((run - first) * count) / length));
}
