import { separable } from '@subcover/functions/internal';
import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import { InputError, type Instance, type SubmodularFunction } from '@subcover/types';
import { AmountFinder, type AmountsData } from './data.js';

export function amountsInstance(
  model: CoverageData & { readonly itemIds?: readonly string[] },
): Instance<Covered> {
  const data = model.family as AmountsData;
  const { items, worlds } = modelItems(model);
  const attempts = new Map<number, number>();
  for (const item of data.lockedIn) attempts.set(item, 1);
  for (const item of data.lockedOut) attempts.set(item, 0);
  return {
    objective: amounts(data, model.weights),
    items: {
      length: items.length,
      at(index) {
        const item = items.at(index);
        return item && attempts.has(index) ? { ...item, attempts: attempts.get(index) } : item;
      },
    },
    required: data.lockedIn,
    ...(worlds && { worlds }),
  };
}

/** Each element earns its weight times the share of its demand that is met, so each can have its own unit. */
function amounts(data: AmountsData, weights: Float64Array): SubmodularFunction<Covered> {
  const { demands } = data;
  const finder = new AmountFinder(data);
  const objective = separable<Covered>({
    weights: demands.map((demand, element) => (demand > 0 ? weights[element] : 0)),
    enough: 1,
    isAdditive: true,
    noun: 'element',
    read(outcome, item, into) {
      if (item === undefined)
        throw new InputError('outcome', 'its amounts depend on its item. Give that too.');
      for (let at = 0; at < outcome.length; at++) {
        const element = finder.elementOf(outcome[at]);
        if (demands[element] === undefined) throw unknown(outcome[at], weights.length);
        const amount = finder.amountOf(item, outcome[at]);
        if (amount > 0) into.push(element, amount / demands[element]);
      }
    },
    elementsOf: (outcome) => Array.from(outcome, (covered) => finder.elementOf(covered)),
    pieces(distribution) {
      // Lots of one element are its one piece in different sizes, which only whole outcomes show.
      const chances = data.lotElements.length > 0 ? undefined : distribution.elementChances?.();
      return (
        chances &&
        Array.from(chances.elements, (each, at) => [[each as number], chances.probabilities[at]])
      );
    },
  });
  return { ...objective, needsItems: true };
}

function unknown(element: number, count: number): InputError {
  return new InputError(`element ${element}`, `give an index from 0 to ${count - 1}.`);
}
