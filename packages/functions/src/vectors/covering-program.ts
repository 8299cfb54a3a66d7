import { checkAmount, type SubmodularFunction } from '@subcover/types';
import { perElement } from '../per-element.js';
import { separable } from './separable.js';
import { checkedTotal, type Vector } from './vector.js';

/** A requirement this close to being met, as a share of itself, is met. */
const ROUNDING = 1e-12;

export interface CoveringProgramOptions {
  /** What each requirement is worth when it is met in full. Default 1. */
  readonly weights?: ArrayLike<number>;
}

/**
 * A stochastic covering integer program: an outcome adds an amount toward each requirement. A
 * requirement earns its weight times the share of it that is met, so each can have its own unit.
 */
export function coveringProgram(
  requirements: ArrayLike<number>,
  options: CoveringProgramOptions = {},
): SubmodularFunction<Vector> {
  const required = perElement('requirements', requirements, requirements.length, checkAmount);
  // A requirement of 0 needs nothing, so it earns nothing.
  const weights = perElement('weights', options.weights, required.length, checkAmount).map(
    (weight, element) => (required[element] > 0 ? weight : 0),
  );
  return separable({
    weights,
    maximum: checkedTotal(weights),
    raise(met, amount, element) {
      if (weights[element] === 0) return 0;
      const share = met + amount / required[element];
      return share < 1 - ROUNDING ? share : 1;
    },
  });
}
