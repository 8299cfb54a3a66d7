import { Planner } from '../planner.js';
import type { Tuning } from '../rules/rule.js';
import { Candidate } from './candidate.js';

/** Buying at once a sure item that reaches the target alone. Lists by gain per cost put it behind cheap items that fall short. */
export function outright<Outcome>(
  { problem, goal, isBatch }: Planner<Outcome>,
  best: Candidate,
): Tuning | undefined {
  const { costs, costUnit, instance, shortcuts } = problem;
  const nothing = instance.objective.tracker();
  let [found, least] = [-1, goal.ranksBy === 'cost' ? best.meanCost * costUnit : 0];
  costs.forEach((cost, item) => {
    if (cost >= least || problem.attempts[item] === 0) return;
    if (!problem.reaches(shortcuts.largestGain?.(nothing, item) ?? Infinity)) return;
    const [only] = problem.distribution(item).support?.(1) ?? [];
    if (only && problem.reaches(nothing.gain(only.outcome, problem.sourceOf(item))))
      [found, least] = [item, cost];
  });
  const opening = { head: [found], stopAt: isBatch ? null : problem.target, hasTail: false };
  return found < 0 ? undefined : { strategy: best.tuning.strategy, opening };
}
