import { checkAmount, InputError } from '@subcover/types';
import { checkList } from '../outcome-checks.js';
import type { SeparableRule } from '../separable/rule.js';

/** An amount for each element, in the elements' order. An empty list is all zeros. */
export type Vector = ArrayLike<number>;

/** Reads outcomes that are vectors, with each element's amount counted in its own unit. */
export function vectorsIn(units: Float64Array): Pick<SeparableRule<Vector>, 'read' | 'elementsOf'> {
  return {
    read(outcome, _, into) {
      checkLength(outcome, units.length);
      for (let at = 0; at < outcome.length; at++) {
        const amount = outcome[at];
        if (amount === 0) continue;
        if (!(Number.isFinite(amount) && amount > 0)) checkAmount(`outcome[${at}]`, amount);
        into.push(at, amount / units[at]);
      }
    },
    elementsOf(outcome) {
      const elements: number[] = [];
      for (let at = 0; at < outcome.length; at++) if (outcome[at] > 0) elements.push(at);
      return elements;
    },
  };
}

function checkLength(outcome: Vector, count: number): void {
  checkList(outcome, 'amounts');
  if (outcome.length === count || outcome.length === 0) return;
  const counts = `it has ${outcome.length} amounts for ${count} elements.`;
  throw new InputError('outcome', `${counts} Give one each, or [] for nothing.`);
}
