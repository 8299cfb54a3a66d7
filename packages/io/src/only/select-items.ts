import type { CoverageModel, RunLog } from '@subcover/model';

/** The model with these items alone, in this order. A run that measured none of them goes too. */
export function selectItems(model: CoverageModel, items: readonly number[]): CoverageModel {
  const { log, attempts, pairProbabilities, formerItemIds, ...rest } = model;
  const [branchStarts, branches] = selectRows(model.branchStarts, items);
  const [pairStarts, pairs] = selectRows(model.pairStarts, branches);
  const ownLog = log && selectEntries(log, items, branches);
  return {
    ...rest,
    itemIds: items.map((item) => model.itemIds[item]),
    ...(formerItemIds && {
      formerItemIds: items.map((item) => formerItemIds[item] ?? model.itemIds[item]),
    }),
    costs: Float64Array.from(items, (item) => model.costs[item]),
    branchStarts,
    branchProbabilities: Float64Array.from(branches, (at) => model.branchProbabilities[at]),
    pairStarts,
    pairElements: Int32Array.from(pairs, (pair) => model.pairElements[pair]),
    ...(pairProbabilities && {
      pairProbabilities: Float64Array.from(pairs, (pair) => pairProbabilities[pair]),
    }),
    ...(attempts && { attempts: Int32Array.from(items, (item) => attempts[item]) }),
    ...(ownLog && ownLog.runIds.length >= 2 && { log: ownLog }),
  };
}

function selectEntries(log: RunLog, items: readonly number[], branches: readonly number[]): RunLog {
  const { costs, ...rest } = log;
  const varies = (item: number): boolean =>
    new Set(costs?.subarray(log.starts[item], log.starts[item + 1])).size > 1;
  const [starts, entries] = selectRows(log.starts, items);
  const runs = [...new Set(entries.map((entry) => log.runs[entry]))].sort((a, b) => a - b);
  const renumbered = (kept: readonly number[], old: Int32Array): Int32Array => {
    const places = new Map(kept.map((each, place) => [each, place]));
    return Int32Array.from(entries, (entry) => places.get(old[entry]) ?? -1);
  };
  return {
    ...rest,
    runIds: runs.map((run) => log.runIds[run]),
    starts,
    runs: renumbered(runs, log.runs),
    branches: renumbered(branches, log.branches),
    ...(costs &&
      items.some(varies) && { costs: Float64Array.from(entries, (entry) => costs[entry]) }),
  };
}

/** The starts of these rows once they are packed together, and the old place of each of their entries. */
function selectRows(starts: Int32Array, rows: readonly number[]): [Int32Array, number[]] {
  const places: number[] = [];
  const packed = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => {
    for (let place = starts[row]; place < starts[row + 1]; place++) places.push(place);
    packed[at + 1] = places.length;
  });
  return [packed, places];
}
