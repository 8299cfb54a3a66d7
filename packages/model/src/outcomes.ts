import { elementChances } from './distribution.js';
import { hasUnsurePairs, ROUNDING, type CoverageData } from './model.js';

/** Whether the model gives this outcome, of distinct elements, any chance. */
export function isPossible(model: CoverageData, item: number, outcome: readonly number[]): boolean {
  const { branchStarts, pairStarts, pairElements, pairProbabilities } = model;
  // Only the family's worlds can tell what a spread explains.
  if (model.family?.spreads) return true;
  const covered = new Set(outcome);
  let total = 0;
  for (let branch = branchStarts[item]; branch < branchStarts[item + 1]; branch++) {
    total += model.branchProbabilities[branch];
    let met = 0;
    let missesSure = false;
    for (let pair = pairStarts[branch]; pair < pairStarts[branch + 1]; pair++) {
      if (covered.has(pairElements[pair])) met++;
      else missesSure ||= (pairProbabilities?.[pair] ?? 1) === 1;
    }
    if (met === covered.size && !missesSure) return true;
  }
  return covered.size === 0 && total < 1 - ROUNDING;
}

/** What the item covers when it works, or undefined if it can work in more than one way. */
export function workingOutcome(model: CoverageData, item: number): number[] | undefined {
  const { branchStarts, pairStarts } = model;
  const [first, end] = [branchStarts[item], branchStarts[item + 1]];
  if (end - first > 1 || hasUnsurePairs(model, first, end)) return undefined;
  if (model.family?.spreads && pairStarts[end] - pairStarts[first] > 1) return undefined;
  return Array.from(model.pairElements.subarray(pairStarts[first], pairStarts[end]));
}

/** What "it worked" can only mean. An item with a single element has one way to work, however it is given. */
export function outcomeIfWorked(model: CoverageData, item: number): number[] | undefined {
  const elements = [...elementChances(model, item).keys()];
  return workingOutcome(model, item) ?? (elements.length === 1 ? elements : undefined);
}
