import { coverage } from '@subcover/functions';
import type { CoverageTable, SparseRows } from '@subcover/types';
import { modelInstance } from './instance.js';
import type { CoverageData } from './model.js';

/** The chance that each item covers each element, to hand to `modelInstance`. */
export function modelTable(model: CoverageData): CoverageTable | undefined {
  const objective = coverage(model.weights.length, { rows: rowsOf(model) });
  const view = objective.shortcuts?.(modelInstance(model).items)?.view;
  return view && { byItem: view.byItem, byElement: view.byElement };
}

/** Where no item has several branches, the model's pairs are the rows as they stand. */
function rowsOf(model: CoverageData): SparseRows | undefined {
  const { branchStarts, branchProbabilities, pairStarts, pairElements, pairProbabilities } = model;
  if (branchStarts.some((start, item) => start > branchStarts[item - 1] + 1)) return undefined;
  const probabilities = new Float64Array(pairElements.length);
  // A model that was not packed by our builder may repeat an element, or list what cannot happen.
  const lastBranch = new Int32Array(model.weights.length).fill(-1);
  for (let branch = 0; branch < branchProbabilities.length; branch++) {
    for (let at = pairStarts[branch], end = pairStarts[branch + 1]; at < end; at++) {
      const chance = branchProbabilities[branch] * (pairProbabilities ? pairProbabilities[at] : 1);
      if (!(chance > 0 && chance <= 1 && lastBranch[pairElements[at]] < branch)) return undefined;
      lastBranch[pairElements[at]] = branch;
      probabilities[at] = chance;
    }
  }
  const starts = branchStarts.map((branch) => pairStarts[branch]);
  return { starts, columns: pairElements, probabilities };
}
