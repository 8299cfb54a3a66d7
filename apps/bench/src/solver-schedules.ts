// The rivals for a schedule of solvers, and the rule that judges all. They share no code with the planner.
import { mean } from './table.js';

/** Each solver's try at one problem. */
export type Problem = Map<string, { readonly seconds: number; readonly isSolved: boolean }>;

export interface Slot {
  readonly solver: string;
  readonly limit: number;
}

/** The share solved within the cut-off, and the mean seconds. An unsolved problem counts as the cut-off. */
export function follow(
  slots: readonly Slot[],
  problems: readonly Problem[],
  cutOff: number,
): { solved: number; seconds: number } {
  const times = problems.map((problem) => {
    let spent = 0;
    for (const { solver, limit } of slots) {
      spent += Math.min(limit, problem.get(solver)?.seconds ?? limit);
      if (timeOf(problem, solver) <= limit) return spent;
    }
    return Infinity;
  });
  return {
    solved: mean(times.map((time) => Number(time <= cutOff))),
    seconds: mean(times.map((time) => Math.min(time, cutOff))),
  };
}

/** The whole cut-off for the solver that solves most. */
export function singleBest(problems: readonly Problem[], cutOff: number): Slot[] {
  return [...problems[0].keys()]
    .map((solver) => [{ solver, limit: cutOff }])
    .map((slots) => ({ slots, ...follow(slots, problems, cutOff) }))
    .sort((a, b) => b.solved - a.solved || a.seconds - b.seconds)[0].slots;
}

/** Streeter and Smith (2008): again and again, the solver and limit that solve the most open problems a second. */
export function streeterSmith(problems: readonly Problem[], left: number): Slot[] {
  let best: Slot | undefined;
  let bestRate = 0;
  for (const solver of problems[0]?.keys() ?? []) {
    const times = problems.map((problem) => timeOf(problem, solver)).sort((a, b) => a - b);
    for (let at = 0; at < times.length && times[at] <= left; at++) {
      if ((at + 1) / times[at] <= bestRate) continue;
      [best, bestRate] = [{ solver, limit: times[at] }, (at + 1) / times[at]];
    }
  }
  if (best === undefined) return [];
  const { solver, limit } = best;
  const open = problems.filter((problem) => timeOf(problem, solver) > limit);
  return [best, ...streeterSmith(open, left - limit)];
}

function timeOf(problem: Problem, solver: string): number {
  const tried = problem.get(solver);
  return tried?.isSolved ? tried.seconds : Infinity;
}
