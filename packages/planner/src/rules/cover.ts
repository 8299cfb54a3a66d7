import { solveCover, type CoverProblem } from '@subcover/set-cover';
import type { History } from '@subcover/types';
import { orderedMembers } from '../search/ordering.js';
import { byWeight } from '../search/penalties.js';
import type { Residual } from '../search/residual.js';
import { Selection } from '../search/selection.js';
import type { Draft } from './rule.js';
import type { Workshop } from './workshop.js';

/** About how many steps the solver takes at an effort of 1. */
const WORK_PER_EFFORT = 8e8;

/** A cheapest cover, as if every item were sure. With no `searchWork`, the solver takes what it needs. */
export function coverDraft<Outcome>(
  workshop: Workshop<Outcome>,
  history: History<Outcome>,
  searchWork: number,
): Draft {
  const residual = workshop.residual(history, true);
  const problem = coverProblem(workshop, history, residual);
  const effort = searchWork / WORK_PER_EFFORT || workshop.options.effort;
  const selection = new Selection(residual, byWeight(residual));
  for (const row of solveCover(problem, { effort, random: workshop.streamFor(history) }).items) {
    selection.flip(row);
  }
  return {
    head: orderedMembers(selection).map((row) => residual.items[row]),
    stopAt: workshop.isBatch ? null : workshop.problem.target,
    hasTail: false,
  };
}

function coverProblem<Outcome>(
  { problem }: Workshop<Outcome>,
  { seen }: History<Outcome>,
  { costs, byItem, needs, elements, isFull }: Residual,
): CoverProblem {
  // The residual's rounded weights could leave a partial cover just short of the target.
  const exact = problem.shortcuts.view?.weights ?? [];
  return {
    costs,
    byItem,
    needs,
    weights: Float64Array.from(elements, (element) => exact[element] / problem.valueUnit),
    deficit: isFull
      ? Infinity
      : (problem.target - seen.value - problem.tolerance) / problem.valueUnit,
  };
}
