import { InputError } from '@subcover/types';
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
