import { randomSource } from '@subcover/distributions';
import type { CoverageData } from '@subcover/model';
import type { Measured } from './runs.js';
import { sampleLog, shuffle } from './sample.js';
import { statisticsOf, type Statistic } from './statistics.js';

/** With four statistics of two sides each, a log is the most extreme by chance 8 times in 501 at most. */
const SHUFFLES = 500;
/** Most real logs leave no doubt after this many. */
const FIRST_LOOK = 50;
/** Fewer runs have so few orders that shuffles often tie with the log, however its items depend. */
const FEW_RUNS = 10;
const MOST_TIES = SHUFFLES / 100;
/** If less of the log is in runs that items share, there is too little to plan jointly from. */
const LEAST_SHARED = 0.25;
/** Gaps hide dependence, and missing it makes figures false where imagining it only makes them wider. */
const MANY_GAPS = 0.15;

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
  const reshuffle = (some: Int32Array): void => {
    for (let item = 0; item + 1 < sample.starts.length; item++) {
      shuffle(some, sample.starts[item], sample.starts[item + 1], random);
    }
  };
  if (hasManyGaps(measured) && leansTogether(statistics[0], outcomes, reshuffle)) return true;
  const mostTies = measured.runIds.length < FEW_RUNS ? SHUFFLES : MOST_TIES;
  let open = statistics.map((of) => ({
    of,
    value: of(outcomes),
    least: Infinity,
    most: -Infinity,
    ties: 0,
  }));
  for (let count = 1; count <= SHUFFLES && open.length > 0; count++) {
    reshuffle(outcomes);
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

function hasManyGaps({ runIds, runs, starts }: Measured): boolean {
  return runs.length < (1 - MANY_GAPS) * runIds.length * (starts.length - 1);
}

/** Whether runs differ more in their luck than in nine shuffles out of ten. */
function leansTogether(
  spread: Statistic,
  outcomes: Int32Array,
  reshuffle: (some: Int32Array) => void,
): boolean {
  const [own, shuffled] = [spread(outcomes), outcomes.slice()];
  let beyond = 0;
  for (let count = 0; count < FIRST_LOOK; count++) {
    reshuffle(shuffled);
    beyond += Number(spread(shuffled) >= own * (1 - 1e-9));
  }
  return beyond < FIRST_LOOK / 10;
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
