import { checkAmount, InputError } from '@subcover/types';
import { checkList } from '../outcome-checks.js';

/** An amount for each element, in the elements' order. An empty list is all zeros. */
export type Vector = ArrayLike<number>;

export function checkVector(outcome: Vector, count: number): void {
  checkList(outcome, 'amounts');
  if (outcome.length !== count && outcome.length !== 0) {
    const counts = `it has ${outcome.length} amounts for ${count} elements.`;
    throw new InputError('outcome', `${counts} Give one each, or [] for nothing.`);
  }
  for (let at = 0; at < outcome.length; at++) {
    const amount = outcome[at];
    if (!(Number.isFinite(amount) && amount >= 0)) checkAmount(`outcome[${at}]`, amount);
  }
}

export function checkedTotal(weights: Float64Array): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  checkAmount('the sum of the weights', total);
  return total;
}
