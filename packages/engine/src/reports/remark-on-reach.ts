import { NEGLIGIBLE_RISK, type Reach } from '@subcover/analysis';
import { isSearch } from '@subcover/core/internal';
import { chance, exact, fineChance, typable } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import type { Setup } from '../request/setup.js';

/** Enough to show any risk that is not negligible. */
const DECIMALS = 4;

/** Says how likely the target is to be out of reach, and what to ask for instead. */
export function remarkOnReach<Outcome>(
  reach: Reach,
  { problem, goal, evidence, request }: Setup<Outcome>,
  remarks: Remarks,
): void {
  if (reach.verdict === 'sure' || goal.isOpenEnded) return;
  // A search through every item expects that it may find nothing.
  if (goal.listsAll && isSearch(problem)) return;
  const isOnRuns = evidence.log !== undefined && !problem.isIndependent;
  const runs = `${exact(reach.samples)} ${isOnRuns ? 'past' : 'simulated'} runs`;
  const { probability, samples, ceiling } = reach;
  const target = `The target of ${typable(problem.target)}`;
  if (reach.verdict === 'impossible') {
    const cause =
      ceiling < problem.target
        ? `the items can bring the value to ${typable(ceiling)} at most`
        : 'it needs outcomes that exclude each other';
    remarks.warn(`${target} cannot be reached: ${cause}.${safeTargets(reach)}`);
    return;
  }
  if (probability > 1 - NEGLIGIBLE_RISK) {
    const basis =
      samples > 0 ? `reached it in all of ${runs}` : 'misses it less than once in a million';
    remarks.note(
      isOnRuns
        ? `Trying every item ${basis}.`
        : `${target} is all but sure: trying every item ${basis}.`,
    );
    return;
  }
  const odds =
    probability === 0
      ? `missed it in all of ${runs}`
      : `reaches it about ${fineChance(probability, DECIMALS)} of the time`;
  remarks.warn(`${target} may be out of reach: trying every item ${odds}.${safeTargets(reach)}`);
  if (request.mode === 'batch' && probability < request.confidence) {
    remarks.warn(
      `A confidence of ${chance(request.confidence)} cannot be had: the most is about ` +
        `${chance(probability)}. Lower --confidence or --target, or add --sure-item.`,
    );
  }
}

function safeTargets({ sureTarget, likelyTarget, probability }: Reach): string {
  const likely =
    likelyTarget > sureTarget && probability < 0.99
      ? ` With --target ${typable(likelyTarget)}, the chance is about 99% or more.`
      : '';
  const sure =
    sureTarget > 0 ? `A target of ${typable(sureTarget)} is sure.` : 'No target is sure.';
  return `${likely} ${sure} --target reachable covers all that can be.`;
}
