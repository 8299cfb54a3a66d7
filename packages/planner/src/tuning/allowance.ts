import type { Problem } from '@subcover/core';
import { memoized } from '@subcover/core/internal';
import type { Planner } from '../planner.js';
import { sharesRepairs } from './sharing.js';

/** The work grows about as the root of the size. Past the cache, steps slow down at about that rate too. */
const POWER = { patience: 0.52, slowness: 0.55 };

/** The steps that tuning may take at effort 1, on an instance of `ORDINARY_SIZE`. */
const WORK = 5e7;
const ORDINARY_SIZE = 3e4;
/** The largest instance whose table stays in a core's cache. */
const CACHED_SIZE = 2e5;

/** So few items have few enough outcomes for a plan's cost to be worked out. */
const FEW_ITEMS = 12;

/** Where no interval hides a slip, tuning takes this many times as long. */
const EXACT_PATIENCE = 24;

/** The least patience with no coverage view, where prices are less sure and a trial takes many times as long. */
const DRAFT_PATIENCE = 4;

/** A trial in batch mode has to choose its batches, so races need this many times the work. */
const BATCH_PATIENCE = 5;

/** Lists from estimates differ little and their costs vary widely, so a race is luck without this many times the trials. */
const ESTIMATED_NOISE = 10;

/** In a race, a later round's list rests on fewer scenarios: enough to see each item work this often. */
const RACING = { leastSamples: 32, successes: 16, mostSamples: 256, withoutView: 64 };

/** Whether a plan's cost will be known exactly, so that the least saving shows. */
export function isExact<Outcome>({ problem, evidence }: Planner<Outcome>): boolean {
  const isListable = evidence.basis === 'model' && problem.isIndependent;
  return evidence.isComplete || (isListable && problem.costs.length <= FEW_ITEMS);
}

/** A larger instance is worth a longer wait, but its steps slow down once it outgrows the cache. */
export function usualWorkOf<Outcome>(planner: Planner<Outcome>): number {
  const { size } = planner.meter;
  // Shared repairs leave prices to be searched for, however small the instance.
  const patience = Math.max(sharesRepairs(planner) ? 1 : 0, size / ORDINARY_SIZE) ** POWER.patience;
  const { view, estimate } = planner.problem.shortcuts;
  const least = view || estimate ? 0 : DRAFT_PATIENCE;
  const slowness = Math.max(1, size / CACHED_SIZE) ** POWER.slowness;
  // With few rounds, more hangs on the first.
  const stakes = planner.options.rounds <= 2 ? 2 : 1;
  const care = Math.max(
    isExact(planner) ? EXACT_PATIENCE : 1,
    planner.isBatch ? BATCH_PATIENCE : 1,
  );
  return (WORK * Math.max(least, patience * care) * stakes) / slowness;
}

/** The steps of reading, once, all that tuning plans from. A fold reads every run of a log. */
export function sizeToTune<Outcome>({
  meter,
  problem,
  evidence,
  isBatch,
}: Planner<Outcome>): number {
  if (problem.shortcuts.estimate)
    return ESTIMATED_NOISE * (isBatch ? BATCH_PATIENCE : 1) * meter.size;
  if (!evidence.isTunedHeldOut) return meter.size;
  const chances = problem.shortcuts.view?.byItem.probabilities;
  const covered = chances?.reduce((sum, chance) => sum + chance, 0) ?? meter.size;
  return Math.max(meter.size, (evidence.log?.runs ?? 1) * (problem.costs.length + covered));
}

export const racingSamplesOf = memoized(
  <Outcome>({ shortcuts: { view } }: Problem<Outcome>): number => {
    if (view === undefined) return RACING.withoutView;
    const { starts, probabilities } = view.byItem;
    const stride = Math.ceil(starts.length / RACING.mostSamples);
    const chances: number[] = [];
    for (let item = 0; item + 1 < starts.length; item += stride) {
      const row = probabilities.subarray(starts[item], starts[item + 1]);
      if (row.length > 0) chances.push(row.reduce((a, b) => Math.max(a, b)));
    }
    const longShot = chances.sort((a, b) => a - b)[chances.length >> 2] ?? 1;
    const samples = Math.ceil(RACING.successes / longShot);
    return Math.min(RACING.mostSamples, Math.max(RACING.leastSamples, samples));
  },
);
