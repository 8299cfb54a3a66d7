import type { Problem } from '@subcover/core';
import {
  evidenceOf,
  goalOf,
  limitedTry,
  outlasted,
  placesLeft,
  runWeights,
  wantedItems,
} from '@subcover/core/internal';
import type { History, PastRuns, RandomSource } from '@subcover/types';
import { progressIn } from './progress.js';
import type { Case, Room } from './schedule.js';

/**
 * Missing the whole target costs this many budgets more, as in the PAR10 score of solver
 * competitions. Where the runs are all that can happen, no saving makes up for any value.
 */
const PENALTY = { sample: 9, exhaustive: 1e6 };

/** A long log is thinned to about this many runs, which set limits as well as more would. */
const MOST_RUNS = 5000;

/** The past runs that are still possible, and what is left to plan with. */
export function casesAfter<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  random: RandomSource,
): { runs: Case[]; room: Room } {
  const log = problem.runs as PastRuns<Outcome>;
  const [items, longest] = [wantedItems(problem, history), outlasted(history)];
  const share = Math.min(1, MOST_RUNS / log.count);
  const kept = [...runWeights(log, history).entries()].filter(
    ([run, weight]) => weight > 0 && random.derive('thinning').stream(run)() < share,
  );
  const total = kept.reduce((sum, [, weight]) => sum + weight, 0);
  const meter = { spent: 0 };
  const runs = kept.map(([run, weight]): Case => {
    const world = log.world(run, random.derive(run));
    const costs = new Float64Array(longest.length);
    for (const item of items) {
      const { cost = 0 } = limitedTry(problem, world, item, null);
      // If the item has outlasted every past run, all that is known is that it takes longer.
      costs[item] = cost > longest[item] ? cost : 2 * longest[item];
    }
    return {
      weight: weight / total,
      start: progressIn(problem, world, history.seen, meter),
      costs,
    };
  });
  raiseZeros(runs, items);

  const money = (problem.instance.budget ?? Infinity) - history.spent;
  const scale = money < Infinity ? money : items.reduce((sum, at) => sum + problem.charges[at], 0);
  const penalty = evidenceOf(problem).isComplete ? PENALTY.exhaustive : PENALTY.sample;
  const price = (penalty * scale) / (problem.target - history.seen.value);
  const room = { items, outlasted: longest, money, places: placesLeft(problem, history), meter };
  return { runs, room: goalOf(problem).ranksBy === 'value' ? { ...room, price } : room };
}

/** A cost of 0 was too short for the clock, and no limit can be that short. */
function raiseZeros(runs: readonly Case[], items: readonly number[]): void {
  let tick = Infinity;
  for (const { costs } of runs) for (const cost of costs) if (cost > 0 && cost < tick) tick = cost;
  for (const { costs } of runs) for (const item of items) costs[item] ||= Math.min(tick, 1);
}
