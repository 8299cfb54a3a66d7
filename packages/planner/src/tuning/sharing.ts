import { historyOf } from '@subcover/core';
import { memoized } from '@subcover/core/internal';
import type { Planner } from '../planner.js';
import { Growth } from '../search/ordering.js';
import { byRepairCost } from '../search/repair-prices.js';
import { Selection } from '../search/selection.js';

/** Sharing is measured on a greedy set that leaves this much of the repair cost. */
const LEFT = 0.05;

/** Repairs count as shared if that set costs less than this much of the repairs that it spares. */
const SHARED = 0.3;

/**
 * Whether one item tends to repair many misses at once, as a sensor does. Repairs are priced an
 * element at a time, so the right price is then far lower, and only trials can tell by how much.
 */
export const sharesRepairs = memoized(<Outcome>(planner: Planner<Outcome>): boolean => {
  const { problem, options } = planner;
  // A log has too few runs to tell that many prices apart.
  if (problem.view === undefined || options.rounds === 1 || planner.evidence.joint) return false;
  const residual = planner.residual(historyOf(planner.instance));
  const apart = byRepairCost(residual, { caution: 0, rateBelow: () => Infinity, luck: 0 });
  const together = new Selection(residual, apart);
  const whole = together.penalty;
  new Growth(together).downTo(LEFT * whole);
  return together.cost < SHARED * (whole - together.penalty);
});
