import type { CoverageTable, SparseRows } from '@subcover/types';

/** Up to this many pairs, a table stays in the cache, and is searched whole. */
const CACHED_PAIRS = 2_000_000;

/** An element keeps enough of its best items to expect this many covers beyond its need. */
const SPARE_COVERS = { byGain: 7, byCost: 7 };

/** The first share of the items that is looked at. It grows by half while an element wants more. */
const FIRST_SHARE = 0.05;
const SAMPLE = 10_000;

/** Some of an instance's items, numbered afresh. */
export interface CoreItems {
  /** The instance's index of each. */
  readonly items: Int32Array;
  readonly byElement: SparseRows;
}

/**
 * On a very large instance, the items that any round is likely to want: for each element, its
 * cheapest, and those with the most gain per cost. The others come only in a list's tail.
 */
export function coreItems(
  { byItem, byElement }: CoverageTable,
  costs: Float64Array,
  weights: Float64Array,
  needs: Int32Array,
  forbidden: Uint8Array,
): CoreItems | undefined {
  const { starts, columns, probabilities } = byItem;
  if (columns.length <= CACHED_PAIRS) return undefined;
  const perGain = new Float32Array(costs.length);
  const perChance = new Float32Array(costs.length);
  for (let item = 0; item < costs.length; item++) {
    let gain = 0;
    let chances = 0;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      gain += probabilities[at] * weights[columns[at]];
      chances += probabilities[at];
    }
    perGain[item] = forbidden[item] ? NaN : costs[item] / gain;
    perChance[item] = forbidden[item]
      ? NaN
      : (costs[item] * (starts[item + 1] - starts[item])) / chances;
  }
  const isCore = new Uint8Array(costs.length);
  markCheapest(byItem, perGain, needs, SPARE_COVERS.byGain, isCore);
  markCheapest(byItem, perChance, needs, SPARE_COVERS.byCost, isCore);
  return restricted(byElement, isCore);
}

/** Marks items in bands of price, each only if one of its elements was still short before its band. */
function markCheapest(
  { starts, columns, probabilities }: SparseRows,
  prices: Float32Array,
  needs: Int32Array,
  spare: number,
  isCore: Uint8Array,
): void {
  const stride = Math.ceil(prices.length / SAMPLE);
  const sample = new Float32Array(prices.length / stride)
    .map((_, at) => prices[at * stride])
    .filter(Number.isFinite)
    .sort();
  const wanted = new Float32Array(needs).map((need) => need && need + spare);
  for (let share = FIRST_SHARE, above = -1; above < Infinity; share *= 1.5) {
    const upTo = sample[Math.floor(share * sample.length)] ?? Infinity;
    const isShort = new Uint8Array(wanted.map((covers) => Number(covers > 0)));
    if (!isShort.includes(1)) return;
    for (let item = 0; item < prices.length; item++) {
      if (!(prices[item] > above && prices[item] <= upTo)) continue;
      let helps = 0;
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        helps |= isShort[columns[at]];
        wanted[columns[at]] -= probabilities[at];
      }
      isCore[item] |= helps;
    }
    above = upTo;
  }
}

function restricted({ starts, columns, probabilities }: SparseRows, isCore: Uint8Array): CoreItems {
  const items: number[] = [];
  const rows = new Int32Array(isCore.length);
  for (let item = 0; item < rows.length; item++)
    if (isCore[item]) rows[item] = items.push(item) - 1;
  const kept = {
    starts: new Int32Array(starts.length),
    columns: new Int32Array(columns.length + 1),
    probabilities: new Float64Array(columns.length + 1),
  };
  let size = 0;
  for (let element = 0; element + 1 < starts.length; element++) {
    for (let at = starts[element], end = starts[element + 1]; at < end; at++) {
      kept.columns[size] = columns[at];
      kept.probabilities[size] = probabilities[at];
      size += isCore[columns[at]];
    }
    kept.starts[element + 1] = size;
  }
  for (let at = 0; at < size; at++) kept.columns[at] = rows[kept.columns[at]];
  return { items: Int32Array.from(items), byElement: kept };
}
