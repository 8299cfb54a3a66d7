import { moneyLeft } from '@subcover/core/internal';
import { solveBudget, solveCover, type CoverProblem } from '@subcover/set-cover';
import type { History, Instance } from '@subcover/types';
import { gather } from '../gather.js';
import { Planner, type TunedOptions } from '../planner.js';
import { orderedMembers } from '../search/ordering.js';
import { byWeight } from '../search/penalties.js';
import type { Residual } from '../search/residual.js';
import { Selection } from '../search/selection.js';
import { sureList } from '../sure/sure-list.js';
import type { RoundList } from './rule.js';

/** About how many steps the solver takes at an effort of 1. */
const WORK_PER_EFFORT = 9e8;

/**
 * As if every item were sure: a cheapest cover, or the most value within the budget. With no
 * `searchWork`, the solver takes what it needs.
 */
export function coverList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  searchWork: number,
): RoundList {
  const { problem } = planner;
  const stopAt = planner.isBatch ? null : problem.target;
  if (problem.view === undefined)
    return { head: sureList(planner, history), stopAt, hasTail: false };
  const residual = planner.residual(history, true);
  const cover = coverProblem(planner, history, residual);
  const effort = searchWork / WORK_PER_EFFORT || planner.options.effort;
  const options = { effort, random: planner.streamFor(history) };
  const listOf = (rows: readonly number[]): RoundList => {
    const selection = new Selection(residual, byWeight(residual));
    for (const row of rows) selection.flip(row);
    const head = orderedMembers(selection).map((row) => residual.items[row]);
    return { head, stopAt, hasTail: false };
  };
  if (planner.seeksValue) {
    return listOf(solveBudget(cover, moneyLeft(problem, history), options).items);
  }
  const { items, lowerBound } = solveCover(cover, options);
  return { ...listOf(items), lowerBound };
}

/** For a coverage instance of sure items: no cover costs less from here, required items aside. */
export function coverBound<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  options: Pick<TunedOptions, 'random' | 'effort'>,
): number | undefined {
  return coverList(new Planner(instance, { ...options, rounds: 1 }), history, 0).lowerBound;
}

function coverProblem<Outcome>(
  { problem }: Planner<Outcome>,
  { seen }: History<Outcome>,
  { items, byItem, needs, elements, isFull }: Residual,
): CoverProblem {
  // The residual's rounding could leave a cover just short of the target, or over the budget.
  const exact = problem.shortcuts.view?.weights ?? [];
  return {
    costs: gather(problem.costs, items),
    byItem,
    needs,
    weights: Float64Array.from(elements, (element) => exact[element] / problem.valueUnit),
    deficit: isFull
      ? Infinity
      : (problem.target - seen.value - problem.tolerance) / problem.valueUnit,
  };
}
