import type { CoverageModel } from '@subcover/model';

/** With one element, a new item is as likely to cover it as not: the rate of an item with no tries. */
const EVEN = 0.5;

/** Whether a new item can be given a chance. Of several elements, nothing tells which it would cover. */
export function hasOneElement({ elementIds }: CoverageModel): boolean {
  return elementIds.length === 1;
}

/** The model with more items, which no run has measured. They cost what the `peers` do on average. */
export function withNewItems(
  model: CoverageModel,
  ids: readonly string[],
  peers: readonly number[],
  attemptsOfEach: number,
): CoverageModel {
  const { log, attempts, pairProbabilities } = model;
  const cost = peers.reduce((sum, item) => sum + model.costs[item] / peers.length, 0) || 1;
  const branches = hasOneElement(model) ? ids : [];
  const each = (list: readonly string[], value: number): number[] => list.map(() => value);
  const grown = (starts: Int32Array, rows: readonly string[], length: number): Int32Array =>
    Int32Array.from([
      ...starts,
      ...rows.map((_, at) => starts[starts.length - 1] + (at + 1) * length),
    ]);
  return {
    ...model,
    itemIds: [...model.itemIds, ...ids],
    costs: Float64Array.from([...model.costs, ...each(ids, cost)]),
    branchStarts: grown(model.branchStarts, ids, Math.sign(branches.length)),
    branchProbabilities: Float64Array.from([...model.branchProbabilities, ...each(branches, EVEN)]),
    pairStarts: grown(model.pairStarts, branches, 1),
    ...(branches.length > 0 && {
      pairElements: Int32Array.from([...model.pairElements, ...each(branches, 0)]),
      pairProbabilities:
        pairProbabilities && Float64Array.from([...pairProbabilities, ...each(branches, 1)]),
    }),
    ...(attempts && { attempts: Int32Array.from([...attempts, ...each(ids, attemptsOfEach)]) }),
    ...(log && { log: { ...log, starts: grown(log.starts, ids, 0) } }),
  };
}
