import type { Problem } from '@subcover/core';
import type { History, Parts } from '@subcover/types';
import { ROUNDING, type Program } from '../bounds/program.js';

/** The parts of a problem whose amounts add up, unless it is coverage, which has bounds of its own. */
export function additiveParts<Outcome>({
  shortcuts,
}: Problem<Outcome>): Parts<Outcome> | undefined {
  return shortcuts.parts?.isAdditive && !shortcuts.view ? shortcuts.parts : undefined;
}

/**
 * The program that a policy's chances of trying each item must satisfy if it gets to `aim` with
 * probability `success`, as in `coveringProgram`. Each row counts in shares of what its part lacks.
 */
export function amountsProgram<Outcome>(
  problem: Problem<Outcome>,
  parts: Parts<Outcome>,
  { seen, tried }: History<Outcome>,
  { aim, success }: { readonly aim: number; readonly success: number },
): Program {
  const lacking = parts.lacking(seen);
  const rows = { starts: [0], columns: [] as number[], shares: [] as number[] };
  const supply = new Float64Array(lacking.length);
  const write = (part: number, gain: number, chance: number): void => {
    const share = (gain * chance) / lacking[part];
    rows.columns.push(part);
    rows.shares.push(share);
    supply[part] += share;
  };
  for (let item = 0; item < tried.length; item++) {
    if (tried[item] === 0) parts.offers(seen, item, write);
    rows.starts.push(rows.columns.length);
  }

  const most = parts.ceiling?.(seen, tried) ?? lacking;
  const slack = Math.max(0, most.reduce((sum, each) => sum + each, seen.value) - aim);
  const least = new Float64Array(lacking.length);
  const room = new Float64Array(lacking.length);
  let [rest, roomWorth] = [-slack * success, 0];
  lacking.forEach((lack, part) => {
    if (lack === 0) return;
    const optional = slack > problem.tolerance ? Math.min(most[part], slack) : 0;
    // Asking for no more than there is keeps the program feasible if `success` is an overestimate.
    least[part] = Math.min(supply[part], (success * (most[part] - optional)) / lack);
    room[part] = Math.min(supply[part] - least[part], (success * optional) / lack);
    rest += success * optional;
    roomWorth += room[part] * lack;
  });
  return {
    costs: problem.costs,
    byItem: {
      starts: Int32Array.from(rows.starts),
      columns: Int32Array.from(rows.columns),
      probabilities: Float64Array.from(rows.shares),
    },
    least,
    room,
    weights: lacking,
    rest: Math.max(0, Math.min(rest, roomWorth * (1 - ROUNDING))),
  };
}
