// Tries that can be stopped: what one comes to, how short it may be, and how a list fits a budget.
import type { History, Observation, Round, World } from '@subcover/types';
import { NO_DRAWS } from '../evidence/worlds.js';
import { memoized } from '../state/memoized.js';
import type { Problem } from '../state/problem.js';

/** Less of a budget than this share is left over from rounding, and buys no try. */
const CRUMB = 1e-7;

/** A try starts afresh, so each meets the item's first attempt. One that outlasts its limit brings nothing. */
export function limitedTry<Outcome>(
  { charges, instance }: Problem<Outcome>,
  world: World<Outcome>,
  item: number,
  limit: number | null,
): Observation<Outcome> {
  const cost = world.costOf?.(item, 0) ?? charges[item];
  return limit === null || cost <= limit
    ? { item, outcome: world(item, 0), cost, stopped: false }
    : { item, outcome: instance.limits?.nothing as Outcome, cost: limit, stopped: true };
}

/** By item: the longest that it has run before it was stopped. Only a longer limit can help. */
export function outlasted<Outcome>({ rounds, tried }: History<Outcome>): Float64Array {
  const longest = new Float64Array(tried.length);
  for (const { item, cost = 0, stopped } of rounds.flat())
    if (stopped) longest[item] = Math.max(longest[item], cost);
  return longest;
}

/** Which items a try of this length could help with. */
export function worthTrying<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
): (item: number, limit: number) => boolean {
  const [longest, quickest] = [outlasted(history), quickestGains(problem)];
  return (item, limit) =>
    history.tried[item] === 0 &&
    limit > longest[item] &&
    limit >= Math.max(quickest[item], CRUMB * problem.budget);
}

/** By item: the least for which it has brought anything in a past run. */
const quickestGains = memoized(<Outcome>(problem: Problem<Outcome>): Float64Array => {
  const { runs, charges, attempts, instance } = problem;
  const nothing = instance.objective.tracker();
  const quickest = charges.map(() => (runs ? Infinity : 0));
  for (let run = 0; runs && run < runs.count; run++) {
    const world = runs.world(run, NO_DRAWS);
    quickest.forEach((least, item) => {
      if (attempts[item] === 0 || world.isFilled?.(item)) return;
      const { cost = 0, outcome } = limitedTry(problem, world, item, null);
      if (cost < least && nothing.gain(outcome, item) > 0) quickest[item] = cost;
    });
  }
  return quickest;
});

/** The round with a limit for each try, such that all of them together fit the budget. */
export function withLimits<Outcome>(
  { budget, instance }: Problem<Outcome>,
  spent: number,
  places: number,
  round: Round,
): Round {
  const stated = instance.budget ?? Infinity;
  const [items, limits]: [number[], (number | null)[]] = [[], []];
  for (const item of round.items) {
    if (items.length >= places || spent >= (1 - CRUMB) * budget) break;
    const asked = round.limits?.[items.length] ?? Infinity;
    const limit = spent + asked <= budget ? asked : stated - spent;
    items.push(item);
    limits.push(limit < Infinity ? limit : null);
    if (budget < Infinity) spent += limit;
  }
  return { ...round, items, limits };
}
