import type { CoverageModel, RunLog } from '@subcover/model';

/**
 * Merges an item's branches that are the same, so that a steady item is a sure one, and tells where
 * each branch went. Reuses the model's arrays.
 */
export function mergeAlike(
  model: CoverageModel,
  isLogged: (item: number) => boolean,
): { model: CoverageModel; mergedOf: Int32Array } {
  const { pairElements, pairProbabilities, branchProbabilities } = model;
  const branchStarts = new Int32Array(model.branchStarts.length);
  const pairStarts = new Int32Array(model.pairStarts.length);
  const mergedOf = new Int32Array(branchProbabilities.length);
  let kept = 0;
  for (let item = 0; item < model.costs.length; item++) {
    const first = model.branchStarts[item];
    const end = model.branchStarts[item + 1];
    const alike = new Map<string | number, number>();
    for (let branch = first; branch < end; branch++) {
      const key = end - first > 1 && isLogged(item) ? outcomeKey(model, branch) : branch;
      if (!alike.has(key)) {
        const [from, to] = model.pairStarts.subarray(branch, branch + 2);
        pairElements.copyWithin(pairStarts[kept], from, to);
        pairProbabilities?.copyWithin(pairStarts[kept], from, to);
        pairStarts[kept + 1] = pairStarts[kept] + to - from;
        branchProbabilities[kept] = branchProbabilities[branch];
        alike.set(key, kept++);
      }
      mergedOf[branch] = alike.get(key) as number;
    }
    branchStarts[item + 1] = kept;
  }
  const merged = {
    ...model,
    branchStarts,
    branchProbabilities: branchProbabilities.slice(0, kept),
    pairStarts: pairStarts.slice(0, kept + 1),
    pairElements: pairElements.slice(0, pairStarts[kept]),
    ...(pairProbabilities && { pairProbabilities: pairProbabilities.slice(0, pairStarts[kept]) }),
  };
  return { model: merged, mergedOf };
}

/** Gives each branch the share of its item's runs in which it came about. */
export function withShares(
  model: CoverageModel,
  { starts, branches }: Pick<RunLog, 'starts' | 'branches'>,
): CoverageModel {
  const counts = new Int32Array(model.branchProbabilities.length);
  for (const branch of branches) if (branch >= 0) counts[branch]++;
  const branchProbabilities = model.branchProbabilities.slice();
  for (let item = 0; item < model.costs.length; item++) {
    const runs = starts[item + 1] - starts[item];
    if (runs === 0) continue;
    for (let branch = model.branchStarts[item]; branch < model.branchStarts[item + 1]; branch++) {
      branchProbabilities[branch] = counts[branch] / runs;
    }
  }
  return { ...model, branchProbabilities };
}

/** The same for two branches just when they have the same pairs, in any order. */
function outcomeKey(model: CoverageModel, branch: number): string {
  const { pairStarts, pairElements, pairProbabilities } = model;
  const from = pairStarts[branch];
  const elements = pairElements.slice(from, pairStarts[branch + 1]);
  if (!pairProbabilities) return elements.sort().join();
  return Array.from(elements, (element, at) => `${element}:${pairProbabilities[from + at]}`)
    .sort()
    .join();
}
