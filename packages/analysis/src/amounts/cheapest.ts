import { problemOf } from '@subcover/core';
import { goalOf } from '@subcover/core/internal';
import type { History, Instance } from '@subcover/types';
import type { Program } from '../bounds/program.js';
import { loadHighs } from '../bounds/simplex.js';
import { solve } from '../bounds/solve.js';
import type { SolverOptions } from '../bounds/solver-options.js';
import { solveIntegers } from './integer.js';
import { additiveParts, amountsProgram } from './program.js';

/** Visits to a pair for the linear program at an effort of 1: about a second. */
const LP_WORK = 6e8;

/**
 * At an effort of 1, branch and bound decides on so many of the items that the linear program is
 * least sure of, with so many pairs among them, in so many nodes. That takes about a second.
 */
const CORE = {
  items: 100,
  pairs: 3000,
  nodes: 500,
};

/** With items left out of the search no set is proved cheapest, so it stops within this share. */
const GAP = 0.001;

/** HiGHS's own bound is trusted to this share. */
const TRUST = 1e-9;

export interface CheapestCover {
  /** A set that is at or near the least cost, if one was found. */
  readonly items?: readonly number[];
  /** Their cost, or else Infinity. */
  readonly cost: number;
  /** No set costs less, required items aside. */
  readonly lowerBound: number;
}

/** For sure items whose amounts add up, and a target. Undefined for any other instance. */
export async function cheapestAmounts<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  { effort = 1, ...solver }: SolverOptions & { readonly effort?: number },
): Promise<CheapestCover | undefined> {
  const problem = problemOf(instance);
  const goal = goalOf(problem);
  const parts = additiveParts(problem);
  if (!parts || goal.ranksBy !== 'cost' || !problem.isCertain(history.tried)) return undefined;
  const program = amountsProgram(problem, parts, history, { aim: goal.aim(history), success: 1 });
  const highs = await loadHighs(solver).catch(() => undefined);
  const { value, prices } = solve(highs, program, Math.max(1, effort) * LP_WORK);
  if (highs === undefined || prices === undefined) return { cost: Infinity, lowerBound: value };

  const { fixed, leastRise } = coreOf(program, prices, Math.sqrt(effort));
  const limits = {
    fixed,
    nodes: Math.ceil(effort * CORE.nodes),
    gap: leastRise < Infinity ? GAP : 0,
  };
  const answer = solveIntegers(highs, program, limits);
  if (answer === undefined) return { cost: Infinity, lowerBound: value };
  const cost = answer.items.reduce((sum, item) => sum + problem.costs[item], 0);
  const bound = Math.max(value, Math.min(answer.bound, value + leastRise));
  return {
    items: answer.items,
    cost,
    lowerBound: bound >= cost * (1 - TRUST) ? cost : bound * (1 - TRUST),
  };
}

/**
 * Settles each item as its reduced cost says, but for those where that is nearest to 0. A set that
 * differs in a settled item costs at least `leastRise` more than the linear program's bound.
 */
function coreOf(
  { costs, byItem: { starts, columns, probabilities } }: Program,
  prices: Float64Array,
  size: number,
): { fixed: Int8Array; leastRise: number } {
  const reduced = costs.map((cost, item) => {
    for (let at = starts[item]; at < starts[item + 1]; at++)
      cost -= probabilities[at] * prices[columns[at]];
    return cost;
  });
  const isEmpty = (item: number): boolean => starts[item] === starts[item + 1];
  const fixed = Int8Array.from(reduced, (rise, item) =>
    Number(!isEmpty(item) && (rise <= 0 || costs[item] === 0)),
  );
  const open = [...costs.keys()]
    .filter((item) => costs[item] > 0 && !isEmpty(item))
    .sort((a, b) => Math.abs(reduced[a]) - Math.abs(reduced[b]));
  let [count, pairs] = [0, 0];
  for (const item of open) {
    pairs += starts[item + 1] - starts[item];
    if (++count > size * CORE.items || pairs > size * CORE.pairs) {
      // What the linear program took in part is taken whole, so that the rest still has an answer.
      for (const other of open.slice(count - 1))
        if (reduced[other] <= TRUST * costs[other]) fixed[other] = 1;
      return { fixed, leastRise: Math.abs(reduced[item]) };
    }
    fixed[item] = -1;
  }
  return { fixed, leastRise: Infinity };
}
