import { problemOf, reasonOf, type Problem } from '@subcover/core';
import { evidenceOf, goalOf, Ledger, NO_DRAWS, waitingItems } from '@subcover/core/internal';
import type { Chance, History, Instance, Policy } from '@subcover/types';
import { isCheaper } from './space.js';
import { listedSupport, refuseSupport } from './support.js';
import { tooLarge, type Work } from './work.js';

/** What one history counts as. */
const HISTORY_STEPS = 300;

/** The search goes one level down for each try. */
const MOST_TRIES = 1000;

/** What lies ahead of a history under the best policy. Less is better, first in the shortfall. */
interface Prospect {
  /** Where value ranks first, the value that will be missed. Otherwise 0. */
  readonly shortfall: number;
  readonly cost: number;
  readonly item: number;
}

/**
 * The best fully adaptive policy by plain dynamic programming over the rules of a run. It is slower
 * than the search over bit masks, but takes any goal, and a list of cases.
 */
export function plainSearch<Outcome>(instance: Instance<Outcome>, work: Work): Policy<Outcome> {
  const problem = problemOf(instance);
  const known = new Map<string, Prospect>();
  const numbers = new Map<Outcome, number>();

  const prospectOf = (history: Ledger<Outcome>, depth: number): Prospect => {
    const key = keyOf(problem, history, numbers);
    let best = known.get(key);
    if (best !== undefined) return best;
    if (depth > MOST_TRIES) throw tooLarge(`a run may take over ${MOST_TRIES} tries`);
    const missed =
      goalOf(problem).ranksBy === 'value' ? Math.max(0, problem.target - history.seen.value) : 0;
    for (const item of reasonOf({ instance, rounds: null }, history)
      ? []
      : choices(problem, history)) {
      let [shortfall, cost] = [0, problem.charges[item]];
      for (const { outcome, probability } of chancesOf(problem, history, item)) {
        work.spend(HISTORY_STEPS + problem.costs.length);
        const after = new Ledger(problem, history);
        after.record([{ item, outcome }]);
        const ahead = prospectOf(after, depth + 1);
        shortfall += probability * ahead.shortfall;
        cost += probability * ahead.cost;
      }
      const isLevel = best !== undefined && !isCheaper(best.shortfall, shortfall);
      if (
        !best ||
        isCheaper(shortfall, best.shortfall) ||
        (isLevel && isCheaper(cost, best.cost))
      ) {
        best = { shortfall, cost, item };
      }
    }
    known.set(key, (best ??= { shortfall: missed, cost: 0, item: -1 }));
    return best;
  };

  return {
    name: 'optimal',
    instance,
    rounds: null,
    nextRound(history) {
      work.renew();
      const { item } = prospectOf(new Ledger(problem, history), 0);
      return { items: item < 0 ? [] : [item], stopAt: problem.target };
    },
  };
}

/** Where runs go together, an item that can add nothing may still be worth what it tells. */
function choices<Outcome>(problem: Problem<Outcome>, history: Ledger<Outcome>): number[] {
  const waiting = waitingItems(problem, history);
  if (waiting.length > 0) return waiting.slice(0, 1);
  const isWorthTrying = (item: number): boolean =>
    !problem.isIndependent || problem.mayGain(history.seen, item);
  return [...problem.costs.keys()].filter((item) => history.allows(item) && isWorthTrying(item));
}

function chancesOf<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  item: number,
): readonly Chance<Outcome>[] {
  const known = evidenceOf(problem).known(history, NO_DRAWS);
  if (known === undefined) return listedSupport(problem, item) ?? refuseSupport(problem, item);
  const chances = new Map<Outcome, number>();
  for (const { world, weight } of known) {
    const outcome = world(item, 0);
    chances.set(outcome, weight + (chances.get(outcome) ?? 0));
  }
  return Array.from(chances, ([outcome, probability]) => ({ outcome, probability }));
}

function keyOf<Outcome>(
  problem: Problem<Outcome>,
  history: Ledger<Outcome>,
  numbers: Map<Outcome, number>,
): string {
  const made = Array.from(problem.costs, (_, item) => history.attemptsMade(item)).join();
  if (problem.isIndependent && history.seen.key) return `${made}/${history.seen.key()}`;
  const observed = history.rounds.flat().map(({ item, outcome }) => {
    if (!numbers.has(outcome)) numbers.set(outcome, numbers.size);
    return `${item}:${numbers.get(outcome)}`;
  });
  return observed.sort().join();
}
