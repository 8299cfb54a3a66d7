import type { CoverageData } from '@subcover/io/model';

/** The model in which these items cover nothing. Every item keeps its index. */
export function withoutItems(data: CoverageData, items: ReadonlySet<number>): CoverageData {
  if (items.size === 0) return data;
  const branchStarts = new Int32Array(data.branchStarts.length);
  const branchProbabilities = new Float64Array(data.branchProbabilities.length);
  const pairStarts = new Int32Array(data.pairStarts.length);
  const pairElements = new Int32Array(data.pairElements.length);
  const pairProbabilities = data.pairProbabilities && new Float64Array(pairElements.length);
  let branches = 0;
  let pairs = 0;
  for (let item = 0; item < data.costs.length; item++) {
    const end = items.has(item) ? 0 : data.branchStarts[item + 1];
    for (let branch = data.branchStarts[item]; branch < end; branch++) {
      for (let pair = data.pairStarts[branch]; pair < data.pairStarts[branch + 1]; pair++) {
        if (pairProbabilities) pairProbabilities[pairs] = data.pairProbabilities?.[pair] ?? 1;
        pairElements[pairs++] = data.pairElements[pair];
      }
      branchProbabilities[branches++] = data.branchProbabilities[branch];
      pairStarts[branches] = pairs;
    }
    branchStarts[item + 1] = branches;
  }
  return {
    ...data,
    branchStarts,
    branchProbabilities: branchProbabilities.subarray(0, branches),
    pairStarts: pairStarts.subarray(0, branches + 1),
    pairElements: pairElements.subarray(0, pairs),
    pairProbabilities: pairProbabilities?.subarray(0, pairs),
  };
}
