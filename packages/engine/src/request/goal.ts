import { reachOf } from '@subcover/analysis';
import { supplyOf } from '@subcover/analysis/internal';
import { historyOf } from '@subcover/core';
import { isSearch, lostCause } from '@subcover/core/internal';
import { modelMaximum, type Target } from '@subcover/model';
import { isReachable, parseTarget } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quoteSome, typable } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import { partNames } from './parts.js';
import type { GoalFields } from './request.js';
import { isModel, withGoal, type Setup, type Source } from './setup.js';

/** Settles the target, which may be a share of the maximum, or depend on whether that can be had. */
export function withTarget<Outcome>(
  setup: Setup<Outcome>,
  source: Source<Outcome>,
  asked: Target | undefined,
  remarks: Remarks,
): Setup<Outcome> {
  const { given, request, problem, evidence } = setup;
  const aiming = (goal: GoalFields): Setup<Outcome> => withGoal(setup, goal);
  const { maximum } = problem;
  const target = asked ?? (given.reachable ? 'reachable' : source.target);
  // A search through every item hopes for a find even if there has never been one.
  const { smallestGain, maximum: most } = given.objective;
  if (
    target === undefined &&
    setup.goal.listsAll &&
    isSearch(problem) &&
    most > 0 &&
    smallestGain > 0
  )
    return maximum > 0 ? setup : aiming({ target: smallestGain });
  remarkOnMaximum(setup, source, remarks);

  const seeksValue = setup.goal.ranksBy === 'value';
  if (target === undefined) {
    if (seeksValue || isMaximumPossible(setup)) return setup;
    const why =
      evidence.log && !problem.isIndependent
        ? 'No run in the log has reached'
        : 'No run can be expected to reach';
    remarks.warn(
      `${why} the maximum of ${typable(maximum)}, so the plan is for the reachable target: all that ` +
        'trying everything would cover. Give --target to choose another.',
    );
    return aiming({ reachable: true });
  }
  if (isReachable(target))
    return aiming({ reachable: true, target: seeksValue ? maximum : undefined });

  const { amount: number, isShare } = parseTarget(target, '--target');
  if (isShare && maximum === Infinity) {
    throw new InputError(
      '--target',
      'the function has no maximum to take a share of. Give a value.',
    );
  }
  if (!isShare && number > 0 && number < 1 && maximum > 1) {
    const share = `${typable(100 * number)}%`;
    remarks.warn(
      `The target is a value of ${number}, out of ${typable(maximum)}. For ${share} of that, write --target ${share}.`,
    );
  }
  const value = !isShare ? number : number === 100 ? maximum : (number * maximum) / 100;
  return value === request.goal.target ? setup : aiming({ target: value });
}

/** Judged from the start, so that every round of a run has the same target. */
function isMaximumPossible<Outcome>({
  instance,
  problem,
  evidence,
  worlds,
}: Setup<Outcome>): boolean {
  if (lostCause(problem, historyOf(instance)) !== null) return false;
  // A model's small chance is still a chance. A log's comes from joining runs that never met.
  return evidence.log === undefined || reachOf(instance, { worlds }).probability > 0;
}

function remarkOnMaximum<Outcome>(
  { instance, problem, request }: Setup<Outcome>,
  source: Source<Outcome>,
  remarks: Remarks,
): void {
  const { maximum } = problem;
  if (maximum === 0) remarks.warn('No item can cover anything of value, so the maximum is 0.');
  if (!isModel(source)) return;
  const nothing = instance.objective.tracker();
  const withAll = (): number =>
    source.family
      ? problem.ceiling(nothing, new Uint8Array(source.costs.length))
      : modelMaximum(source);
  const whole = request.forbidden.length > 0 ? withAll() : maximum;
  if (!problem.reaches(maximum, whole)) {
    remarks.warn(
      `Without the forbidden items, the maximum falls from ${typable(whole)} to ${typable(maximum)}.`,
    );
  }
  if (maximum >= instance.objective.maximum) return;
  // A misspelt id, or too high a demand, lowers the maximum and with it the default target.
  const { isShort } = supplyOf(instance, historyOf(instance));
  const short = partNames(source, problem)?.filter((_, part) => isShort(part)) ?? [];
  if (short.length > 0)
    remarks.note(
      `The maximum leaves out what no item, or too few, can cover: ${quoteSome(short)}.`,
    );
}
