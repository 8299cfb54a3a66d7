import { checkAmount, checkArray, type SubmodularFunction } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { perElement } from '../per-element.js';
import { separable } from '../separable/separable.js';
import { vectorsIn, type Vector } from './vector.js';

export interface CoveringProgramOptions {
  /** What each requirement is worth when it is met in full. Default 1. */
  readonly weights?: ArrayLike<number>;
}

/**
 * A stochastic covering integer program: an outcome adds an amount toward each requirement. A
 * requirement earns its weight times the share of it that is met, so each can have its own unit.
 * An item that is tried again counts once, at the best of its attempts.
 */
export function coveringProgram(
  requirements: ArrayLike<number>,
  options: CoveringProgramOptions = {},
): SubmodularFunction<Vector> {
  checkArray('requirements', requirements);
  checkSpelling(options, ['weights']);
  const required = perElement('requirements', requirements, requirements.length, checkAmount);
  // A requirement of 0 needs nothing, so it earns nothing.
  const weights = perElement('weights', options.weights, required.length, checkAmount).map(
    (weight, element) => (required[element] > 0 ? weight : 0),
  );
  return separable({
    weights,
    enough: 1,
    isAdditive: true,
    noun: 'requirement',
    ...vectorsIn(required),
  });
}
