import { randomSource } from '@subcover/distributions';
import type { CoverageData } from '@subcover/model';
import type { Measured } from './runs.js';
import { sampleLog, shuffle } from './sample.js';
import { statisticsOf } from './statistics.js';

/** With four statistics of two sides each, a log is the most extreme by chance 8 times in 501 at most. */
const SHUFFLES = 500;
/** Most real logs leave no doubt after this many. */
const FIRST_LOOK = 50;
/** Fewer runs have so few orders that shuffles often tie with the log, however its items depend. */
const FEW_RUNS = 10;
const MOST_TIES = SHUFFLES / 100;
/** If less of the log is in runs that items share, there is too little to plan jointly from. */
const LEAST_SHARED = 0.25;

/**
 * A permutation test of whether items depend on each other within a run. Shuffling each item's
 * outcomes among its runs keeps its own chances and breaks any tie to the others, so the runs go
 * together if the log is beyond every shuffle in some statistic.
 */
export function goTogether(model: CoverageData, measured: Measured): boolean {
  if (sharedEntries(measured) < LEAST_SHARED * measured.runs.length) return false;
  const random = randomSource('runs').stream(0);
  const sample = sampleLog(model, measured, random);
  const statistics = statisticsOf(sample);
  const outcomes = sample.runs.map((_, entry) => entry);
  const mostTies = measured.runIds.length < FEW_RUNS ? SHUFFLES : MOST_TIES;
  let open = statistics.map((of) => ({
    of,
    value: of(outcomes),
    least: Infinity,
    most: -Infinity,
    ties: 0,
  }));
  for (let count = 1; count <= SHUFFLES && open.length > 0; count++) {
    for (let item = 0; item + 1 < sample.starts.length; item++) {
      shuffle(outcomes, sample.starts[item], sample.starts[item + 1], random);
    }
    for (const tally of open) {
      let gap = tally.of(outcomes) - tally.value;
      if (Math.abs(gap) <= 1e-9 * (1 + Math.abs(tally.value))) gap = 0;
      tally.ties += Number(gap === 0);
      tally.least = Math.min(tally.least, gap);
      tally.most = Math.max(tally.most, gap);
    }
    open = open.filter(({ least, most, ties }) => least * most >= 0 && ties <= mostTies);
    if (count === FIRST_LOOK && open.some(isFarOut)) return true;
  }
  return open.some(({ least, most }) => least !== 0 || most !== 0);
}

/** Further from all the shuffles than they are from each other, by their gaps to the log. */
function isFarOut({ least, most }: { least: number; most: number }): boolean {
  const range = most - least;
  return range > 0 && Math.min(Math.abs(least), Math.abs(most)) > 2 * range;
}

/** How many entries are in a run that has another item too. */
export function sharedEntries({ runIds, runs }: Measured): number {
  const sizes = new Int32Array(runIds.length);
  for (const run of runs) sizes[run]++;
  return sizes.reduce((sum, size) => sum + (size > 1 ? size : 0), 0);
}
