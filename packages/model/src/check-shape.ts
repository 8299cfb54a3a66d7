import { InputError } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import type { CoverageData } from './model.js';

/** Refuses what is no model, or one whose arrays do not fit each other. It takes constant time. */
export function checkModelShape(place: string, model: CoverageData): void {
  const { costs, weights, demands, branchStarts, branchProbabilities, pairStarts, pairElements } =
    Object(model) as Partial<CoverageData>;
  const fits =
    costs &&
    weights &&
    branchProbabilities &&
    pairElements &&
    demands?.length === weights.length &&
    branchStarts?.length === costs.length + 1 &&
    branchStarts[costs.length] <= branchProbabilities.length &&
    pairStarts?.length === branchProbabilities.length + 1 &&
    pairStarts[branchProbabilities.length] <= pairElements.length;
  if (fits) return;
  const fix = 'Give the `model` that readInstance returns, or what a ModelBuilder builds.';
  throw new InputError(place, `this is not a model. ${fix}`);
}

/** `withProbabilities(model, 0.8)` would otherwise change nothing, and say nothing. */
export function checkOptionKeys(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    throw new InputError('options', `give an object, with any of ${known.join(', ')}.`);
  checkSpelling(options, known);
}

export function checkItemOf(model: CoverageData, item: number): void {
  checkModelShape('model', model);
  if (typeof item === 'number' && item in model.costs) return;
  const fix = `Give its index in itemIds, from 0 to ${model.costs.length - 1}.`;
  throw new InputError('item', `there is no item ${JSON.stringify(item)}. ${fix}`);
}
