import type { CoverageData } from './model.js';

/** Branches and pairs as they were met. */
export interface Loose {
  readonly itemCount: number;
  readonly elementCount: number;
  readonly branchItems: Int32Array;
  readonly branchProbabilities: Float64Array;
  readonly pairBranches: Int32Array;
  readonly pairElements: Int32Array;
  readonly pairProbabilities: Float64Array | undefined;
  /** The error for a pair that is repeated with another probability. */
  conflict(pair: number, earlier: number, later: number): Error;
  onBranch?(branch: number, index: number): void;
}

type Packed = Omit<CoverageData, 'costs' | 'weights' | 'demands' | 'target'>;

/** Groups pairs by branch and branches by item, dropping repeats and what cannot happen. */
export function pack(loose: Loose): Packed {
  const branches = groupBy(loose.branchItems, loose.itemCount);
  // Most files list each branch's pairs together, which then need no sorting.
  const isGrouped = isSorted(loose.pairBranches);
  const pairs = isGrouped
    ? { starts: startsOf(loose.pairBranches, loose.branchItems.length), order: undefined }
    : groupBy(loose.pairBranches, loose.branchItems.length);
  const branchStarts = new Int32Array(loose.itemCount + 1);
  const branchProbabilities = new Float64Array(loose.branchItems.length);
  const pairStarts = new Int32Array(loose.branchItems.length + 1);
  const pairElements = new Int32Array(loose.pairElements.length);
  const pairProbabilities = loose.pairProbabilities && new Float64Array(pairElements.length);
  const lastBranch = new Int32Array(loose.elementCount).fill(-1);
  const lastProbability = new Float64Array(pairProbabilities ? loose.elementCount : 0);
  let branchCount = 0;
  let pairCount = 0;
  let unsure = false;

  for (let item = 0; item < loose.itemCount; item++) {
    for (let slot = branches.starts[item]; slot < branches.starts[item + 1]; slot++) {
      const branch = branches.order[slot];
      if (loose.branchProbabilities[branch] === 0) continue;
      for (let at = pairs.starts[branch]; at < pairs.starts[branch + 1]; at++) {
        const pair = pairs.order ? pairs.order[at] : at;
        const element = loose.pairElements[pair];
        const probability = loose.pairProbabilities?.[pair] ?? 1;
        if (lastBranch[element] === branch) {
          if (!pairProbabilities || lastProbability[element] === probability) continue;
          throw loose.conflict(pair, lastProbability[element], probability);
        }
        lastBranch[element] = branch;
        if (pairProbabilities) {
          lastProbability[element] = probability;
          if (probability === 0) continue;
          pairProbabilities[pairCount] = probability;
          unsure ||= probability < 1;
        }
        pairElements[pairCount++] = element;
      }
      if (pairCount === pairStarts[branchCount]) continue;
      branchProbabilities[branchCount] = loose.branchProbabilities[branch];
      loose.onBranch?.(branch, branchCount);
      pairStarts[++branchCount] = pairCount;
    }
    branchStarts[item + 1] = branchCount;
  }
  return {
    branchStarts,
    branchProbabilities: head(branchProbabilities, branchCount),
    pairStarts: head(pairStarts, branchCount + 1),
    pairElements: head(pairElements, pairCount),
    ...(unsure && pairProbabilities && { pairProbabilities: head(pairProbabilities, pairCount) }),
  };
}

/** A stable counting sort: group g is `order[starts[g]]` up to `order[starts[g + 1]]`. */
export function groupBy(
  groups: Int32Array,
  count: number,
): { starts: Int32Array; order: Int32Array } {
  const starts = startsOf(groups, count);
  const next = starts.slice(0, count);
  const order = new Int32Array(groups.length);
  for (let at = 0; at < groups.length; at++) order[next[groups[at]]++] = at;
  return { starts, order };
}

function startsOf(groups: Int32Array, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < groups.length; at++) starts[groups[at] + 1]++;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  return starts;
}

function isSorted(values: Int32Array): boolean {
  for (let at = 1; at < values.length; at++) if (values[at] < values[at - 1]) return false;
  return true;
}

function head<Values extends Int32Array | Float64Array>(values: Values, length: number): Values {
  return length === values.length ? values : (values.slice(0, length) as Values);
}
