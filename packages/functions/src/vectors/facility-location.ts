import { checkAmount, checkCount, type SubmodularFunction } from '@subcover/types';
import { perElement } from '../per-element.js';
import { facilityForecasts } from './facility-forecast.js';
import { separable } from './separable.js';
import { checkedTotal, type Vector } from './vector.js';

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
  const { enough = Infinity } = options;
  checkCount('clients', clients, 0);
  if (enough !== Infinity) checkAmount('enough', enough);
  const weights = perElement('weights', options.weights, clients, checkAmount);
  const total = checkedTotal(weights);
  return separable({
    weights,
    maximum: total === 0 ? 0 : total * enough,
    raise: (level, offer) => Math.max(level, Math.min(offer, enough)),
    forecastFor: (marginals) => facilityForecasts(marginals, weights, enough),
  });
}
