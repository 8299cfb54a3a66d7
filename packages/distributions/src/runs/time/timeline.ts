import type { Timeline } from '@subcover/types';
import { foresightOf } from './foresight.js';
import { totalOf, type Series } from './series.js';
import { streakOf } from './streak.js';
import { trendScore } from './trend.js';

/** The short half-life sees streaks, and the long one drift. */
const PROBES = [2, 8];

/** Shuffled runs pass this many standard errors in under one log in a hundred. */
const BEYOND_CHANCE = 2.8;

/** A long log can show a correlation this slight, which moves no figure. */
const SLIGHT = 0.02;

/** A shorter half-life would leave too few runs to make a list from. */
const SHORTEST = 8;

/** Recency must save this share of the squared error, by this many standard errors over this many blocks. */
const WORTHWHILE = { saving: 0.02, errors: 1.5, blocks: 20 };

/** One sudden change is saved on in a block or two alone. Streaks by themselves seldom save this much. */
const PLAIN_SAVING = 0.08;

/** Where only the runs' totals show a trend, the half-life is this share of the log: it leaves about half of the runs in effect. */
const TRENDING = 1 / 8;

/** A longer half-life leaves more runs in effect, so it wins with this share of the best saving. */
const NEARLY = 0.8;

/** What the series show of time. Undefined if that is nothing, unless the runs are known to follow each other. */
export function timelineOf(
  series: readonly Series[],
  count: number,
  isKnown: boolean,
): Timeline | undefined {
  const total = totalOf(series, count);
  const isTrending = trendScore(total) > BEYOND_CHANCE;
  const telling = [series, [total]].filter((some) => showsTime(some, count));
  if (telling.length === 0 && !isKnown && !isTrending) return undefined;
  const streak = Math.max(1, ...telling.map((some) => streakOf(some, count)));
  const otherwise = isTrending ? Math.max(SHORTEST, Math.round(TRENDING * count)) : Infinity;
  return { streak, halfLife: halfLifeOf(series, count, streak) ?? otherwise };
}

/** Whether a run is more like those just before it than like any others. */
function showsTime(series: readonly Series[], count: number): boolean {
  return PROBES.some((halfLife) => {
    const { agreements } = foresightOf(series, count, halfLife, 1);
    return sumOf(agreements) > SLIGHT && standardScore(agreements) > BEYOND_CHANCE;
  });
}

/** Chosen forwards, by how well it foretells the runs that lie beyond the present streak. */
function halfLifeOf(series: readonly Series[], count: number, streak: number): number | undefined {
  const length = Math.max(streak, Math.ceil(count / WORTHWHILE.blocks));
  const worthwhile: { halfLife: number; saving: number }[] = [];
  for (let halfLife = SHORTEST; halfLife < count / 2; halfLife *= 2) {
    const blocks = new Float64Array(Math.ceil(count / length));
    const { savings } = foresightOf(series, count, halfLife, streak);
    savings.forEach((saving, run) => (blocks[Math.floor(run / length)] += saving));
    const saving = sumOf(blocks);
    const isSteady = saving >= WORTHWHILE.saving && standardScore(blocks) >= WORTHWHILE.errors;
    if (isSteady || saving >= PLAIN_SAVING) worthwhile.push({ halfLife, saving });
  }
  const best = Math.max(...worthwhile.map(({ saving }) => saving));
  return worthwhile.findLast(({ saving }) => saving >= NEARLY * best)?.halfLife;
}

/** The sum of terms that are 0 on average and uncorrelated, in its own standard errors. */
function standardScore(terms: Float64Array): number {
  return sumOf(terms) / (Math.sqrt(sumOf(terms.map((term) => term * term))) || 1);
}

function sumOf(terms: Float64Array): number {
  return terms.reduce((sum, term) => sum + term, 0);
}
