import { completeList, greedyPolicy, historyOf, Simulator } from '@subcover/core';
import { Work } from '@subcover/exact/internal';
import { LimitError } from '@subcover/types';
import { Planner } from '../planner.js';
import { throughout, type ExactRule, type Strategy } from '../rules/rule.js';
import { optimumOf } from './list.js';

/** The steps of an exact search at an effort of 1: about a second for all the items, and less for some. */
const WORK = { whole: 25e6, part: 6e6, pilot: 2e6 };

/** More effort than this would run out of memory. */
const MOST_EFFORT = 8;

/** So few items are searched at once. With more, a search over this many tells how far it can go. */
const FEW_ITEMS = 12;
const PILOT_ITEMS = 10;

/** Each item more multiplies the steps by about this. */
const GROWTH = 2.3;

/** Beyond this, the items that can be searched are too small a part of those that a run tries. */
const MOST_ITEMS = 24;

/** Enough runs to tell the items that are used from those that are not. */
const RANKING_TRIALS = 200;

/**
 * The best possible rounds, if they can be worked out in time. Failing that, the best that can be made
 * of the items that matter most, which then has to win a race.
 */
export function exactStrategy<Outcome>(planner: Planner<Outcome>): Strategy | undefined {
  const { problem, goal, evidence, isBatch, options } = planner;
  const count = problem.costs.length;
  const isPlain = goal.options.length === 0 && problem.required.length === 0 && !isBatch;
  if (!isPlain || !problem.isIndependent || evidence.basis !== 'model' || count > MOST_ITEMS)
    return undefined;
  const effort = Math.min(MOST_EFFORT, options.effort ?? 1);
  const attempt = (
    rule: ExactRule,
    most: number,
    rounds: number = options.rounds,
  ): { cost: number; steps: number } | undefined => {
    const work = new Work(Math.ceil(effort * most) || 1);
    try {
      return { cost: optimumOf(problem, rule, rounds, work).cost.mean, steps: work.spent };
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  };
  const whole = (): Strategy | undefined => {
    const best = attempt({ kind: 'exact' }, WORK.whole);
    // Rounds that save nothing are not worth the user's while.
    const isOneEnough =
      best && (attempt({ kind: 'exact' }, WORK.part, 1)?.cost ?? Infinity) <= best.cost;
    return best && throughout({ kind: 'exact' }, isOneEnough ? 1 : options.rounds);
  };
  if (count <= FEW_ITEMS) return whole();

  const ranked = byUse(planner);
  const pilot = attempt({ kind: 'exact', items: ranked.slice(0, PILOT_ITEMS) }, WORK.pilot);
  if (pilot === undefined) return undefined;
  const affordable = (most: number): number =>
    PILOT_ITEMS + Math.floor(Math.log((effort * most) / (pilot.steps + 1)) / Math.log(GROWTH));
  const best = affordable(WORK.whole) >= count ? whole() : undefined;
  const part: ExactRule = {
    kind: 'exact',
    items: ranked.slice(0, Math.min(count - 1, affordable(WORK.part))),
  };
  return best ?? (attempt(part, 2 * WORK.part) && throughout(part, options.rounds));
}

/** The items by what a plain policy spends on them. */
function byUse<Outcome>(planner: Planner<Outcome>): number[] {
  const { problem, instance, options } = planner;
  const simulator = new Simulator(greedyPolicy(instance, options), {
    worlds: options.random.derive('tuning'),
  });
  const uses = problem.costs.map(() => 0);
  for (let trial = 0; trial < RANKING_TRIALS; trial++) {
    for (const { item } of simulator.play(trial).rounds.flat())
      uses[item] += Math.sqrt(problem.costs[item] + problem.costUnit);
  }
  const start = historyOf(instance);
  const unused = [...completeList(planner.forecaster, start)];
  return unused.sort((a, b) => uses[b] - uses[a]);
}
