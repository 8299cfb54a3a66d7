import { Problem } from '../state/problem.js';
import type { Evidence } from './evidence.js';

/** Chances that are taken as true: the items' own, or those of the instance's `worlds`. */
export function modelEvidence<Outcome>({ isIndependent }: Problem<Outcome>): Evidence<Outcome> {
  return {
    basis: 'model',
    isByItem: isIndependent,
    isComplete: false,
    isTunedHeldOut: false,
    known: () => undefined,
    toTune: () => [],
    toJudge: () => [],
    sureness: () => ({}),
  };
}
