import { moneyLeft } from '@subcover/core/internal';
import type { History } from '@subcover/types';
import { DraftRound } from '../drafts/draft-round.js';
import type { Planner } from '../planner.js';
import { anneal, sweepsFor, sweepsOver } from '../search/anneal.js';
import { membersOf, type ItemSet } from '../search/item-set.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { byWeight } from '../search/penalties.js';
import { Selection } from '../search/selection.js';
import type { RoundList } from './rule.js';

/** The search's work is shared among this many prices. */
const PRICES = 12;

/** The residual's costs are rounded. The rules of a round have the last word on the budget. */
const ROUNDING = 1e-7;

/**
 * The set with the most expected value for all the money that is left, surest buys first. Value has
 * a price at which the best set just uses up the money: each search tries one, and is then made to fit.
 */
export function knapsackList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  searchWork: number,
): RoundList {
  const { problem, meter } = planner;
  const { items, selection, sweeps } = searchOf(planner, history, searchWork / PRICES);
  const money = (moneyLeft(problem, history) / problem.costUnit) * (1 + ROUNDING);
  const growth = new Growth(selection, Infinity, money);
  // The last items only fill gaps, so the price is that of the one in the money's last tenth.
  let price = 0;
  while (growth.next() >= 0) if (price === 0 || selection.cost < 0.95 * money) price = growth.rate;

  let best = { members: membersOf(selection), penalty: selection.penalty };
  const keepIfBetter = (): void => {
    fit(selection, money);
    if (selection.penalty < best.penalty * (1 - ROUNDING))
      best = { members: membersOf(selection), penalty: selection.penalty };
  };
  const random = planner.streamFor(history);
  for (let search = 0; search < (searchWork > 0 ? PRICES : 1); search++) {
    anneal([{ selection, price }], sweeps, random);
    price *= ((money + 1) / (selection.cost + 1)) ** 0.5;
    keepIfBetter();
  }
  // Greedy can fill the budget with small things, where one large one is worth more.
  choose(selection, []);
  const worth = selection.costs.map((cost, row) => (cost <= money ? selection.saving(row) : 0));
  const largest = worth.indexOf(worth.reduce((most, each) => Math.max(most, each), 0));
  if (worth[largest] > (selection.penalty - best.penalty) / 4) {
    choose(selection, [largest]);
    keepIfBetter();
  }

  choose(selection, best.members);
  const head = orderedMembers(selection).map((row) => items[row]);
  meter.spent += 2 * selection.steps;
  return { head, stopAt: problem.target, hasTail: true };
}

/** An empty set of what may be tried, and how many sweeps of it the work pays for. */
function searchOf<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  work: number,
): { items: readonly number[]; selection: ItemSet; sweeps: number } {
  if (planner.problem.view) {
    const residual = planner.residual(history);
    const selection = new Selection(residual, byWeight(residual));
    return { items: residual.items, selection, sweeps: sweepsFor(residual, work) };
  }
  const round = new DraftRound(planner, history);
  const { items } = round;
  const selection = round.set();
  const perSweep = selection.isQuickToFlip ? items.length * selection.stepsPerRow : Infinity;
  return { items, selection, sweeps: sweepsOver(items.length, perSweep, work) };
}

/** Drops what is missed least until the set fits, and then adds what still does. */
function fit(selection: ItemSet, money: number): void {
  const order = selection.cost > money ? orderedMembers(selection) : [];
  while (selection.cost > money && order.length > 0) selection.flip(order.pop() as number);
  new Growth(selection, Infinity, money).all();
}

function choose(selection: ItemSet, members: readonly number[]): void {
  for (const row of membersOf(selection)) selection.flip(row);
  for (const row of members) selection.flip(row);
}
