import { checkAmount, checkCount, type SubmodularFunction } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { perElement } from '../per-element.js';
import { separable } from '../separable/separable.js';
import { vectorsIn, type Vector } from './vector.js';

export interface FacilityLocationOptions {
  /** What a unit of service to each client is worth. Default 1. */
  readonly weights?: ArrayLike<number>;
  /** The level past which better service is worth no more. Default: none. */
  readonly enough?: number;
}

/** An outcome offers each client a level of service, and each client takes its best offer. */
export function facilityLocation(
  clients: number,
  options: FacilityLocationOptions = {},
): SubmodularFunction<Vector> {
  checkSpelling(options, ['weights', 'enough']);
  const { enough = Infinity } = options;
  checkCount('clients', clients, 0);
  if (enough !== Infinity) checkAmount('enough', enough);
  const weights = perElement('weights', options.weights, clients, checkAmount);
  const vectors = vectorsIn(new Float64Array(clients).fill(1));
  return separable({ weights, enough, isAdditive: false, noun: 'client', ...vectors });
}
