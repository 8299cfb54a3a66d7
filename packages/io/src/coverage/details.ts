import type { CoverageData } from '@subcover/model';
import { groupBy } from '@subcover/model/internal';

/** Past this many comparisons the rest is taken to be at risk, as nearly always some is. */
const MOST_STEPS = 20_000_000;

/**
 * A detail that a cover of all the model's elements may miss, if there is one. Any cover has a
 * detail if some element is covered only by items that have it. Both models have the same items.
 */
export function detailAtRisk(model: CoverageData, details: CoverageData): number | undefined {
  const distinct = (sets: Int32Array[]): Map<string, number> =>
    new Map(
      sets.flatMap((set, at) => (set.length > 0 ? [[set.join(), at] as const] : [])).reverse(),
    );
  const [ofElements, ofDetails] = [coverersOf(model), coverersOf(details)];
  const known = distinct(ofElements);
  const holds = new Int32Array(model.costs.length).fill(-1);
  let steps = 0;
  for (const [key, detail] of distinct(ofDetails)) {
    if (known.has(key)) continue;
    for (const item of ofDetails[detail]) holds[item] = detail;
    const isImplied = [...known.values()].some((element) =>
      ofElements[element].every((item) => ++steps < MOST_STEPS && holds[item] === detail),
    );
    steps += known.size;
    if (!isImplied) return detail;
  }
  return undefined;
}

/** For each element, the items that may cover it, in order. */
function coverersOf({
  costs,
  weights,
  branchStarts,
  pairStarts,
  pairElements,
}: CoverageData): Int32Array[] {
  const items = new Int32Array(pairElements.length);
  costs.forEach((_, item) =>
    items.fill(item, pairStarts[branchStarts[item]], pairStarts[branchStarts[item + 1]]),
  );
  const { starts, order } = groupBy(pairElements, weights.length);
  const grouped = order.map((pair) => items[pair]);
  return Array.from(weights, (_, element) =>
    grouped
      .subarray(starts[element], starts[element + 1])
      .filter((item, at, all) => item !== all[at - 1]),
  );
}
