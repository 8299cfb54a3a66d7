import type { Shortcuts, Tracker } from '@subcover/types';
import { CoverageForecast } from '../coverage/forecast.js';
import { tableOf } from '../coverage/table.js';
import { type SeparableRule } from './rule.js';
import type { Supplies } from './supplies.js';
import { own } from './tracker.js';

/**
 * Coverage's own shortcuts, if these items are coverage by another name: each element has one level
 * on offer, and a second offer of it adds nothing.
 */
export function asCoverage<Outcome>(
  rule: SeparableRule<Outcome>,
  { starts, elements, amounts, atLeast }: Supplies,
): Pick<Shortcuts<Outcome>, 'view' | 'forecast'> | undefined {
  const tops = new Float64Array(rule.weights.length).fill(rule.isAdditive ? rule.enough : 0);
  if (amounts.length > elements.length) return undefined;
  for (let at = 0; at < elements.length; at++) {
    if ((tops[elements[at]] ||= amounts[at]) !== amounts[at]) return undefined;
  }
  const weights = rule.weights.map((weight, element) => weight * tops[element]);
  const table = tableOf({ starts, columns: elements, probabilities: atLeast }, weights.length);
  const needs = (seen: Tracker<Outcome>): Int32Array => {
    const { levels } = own(seen);
    const open = new Int32Array(levels.length);
    for (let at = 0; at < open.length; at++)
      open[at] = Number(weights[at] > 0 && levels[at] < tops[at]);
    return open;
  };
  return {
    view: { ...table, weights, needs, elementsOf: rule.elementsOf },
    forecast: (seen) => new CoverageForecast(table.byItem, weights, needs(seen), seen.value),
  };
}
