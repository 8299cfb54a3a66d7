import type { Remarks } from '../remarks.js';
import type { Setting } from '../setting/setting.js';
import { amount, count, percent } from '../wording.js';
import { NEGLIGIBLE_RISK, type Reach } from './reach.js';

/** Says how likely the target is to be out of reach, and what to ask for instead. */
export function remarkOnReach(reach: Reach, setting: Setting, remarks: Remarks): void {
  if (reach.verdict === 'sure') return;
  const { probability, samples, ceiling } = reach;
  const target = `The target of ${amount(setting.target)}`;
  if (reach.verdict === 'impossible') {
    const cause =
      ceiling < setting.target
        ? `the items can bring the value to ${amount(ceiling)} at most`
        : 'it needs outcomes that exclude each other';
    remarks.warn(`${target} cannot be reached: ${cause}.${safeTargets(reach)}`);
    return;
  }
  if (probability > 1 - NEGLIGIBLE_RISK) {
    const basis =
      samples > 0
        ? `reached it in all of ${count(samples)} simulated runs`
        : 'misses it less than once in a million';
    remarks.note(`${target} is all but sure: trying every item ${basis}.`);
    return;
  }
  const odds =
    probability === 0
      ? `missed it in all of ${count(samples)} simulated runs`
      : `reaches it about ${percent(probability)} of the time`;
  remarks.warn(`${target} may be out of reach: trying every item ${odds}.${safeTargets(reach)}`);
  if (setting.mode === 'batch' && probability < setting.confidence) {
    remarks.warn(
      `A confidence of ${percent(setting.confidence)} cannot be had: the most is about ` +
        `${percent(probability)}. Lower --confidence or --target, or add --sure-item.`,
    );
  }
}

function safeTargets({ sureTarget, likelyTarget, probability }: Reach): string {
  const likely =
    likelyTarget > sureTarget && probability < 0.99
      ? ` With --target ${amount(likelyTarget)}, the chance is about 99% or more.`
      : '';
  const sure = sureTarget > 0 ? `A target of ${amount(sureTarget)} is sure.` : 'No target is sure.';
  return `${likely} ${sure}`;
}
