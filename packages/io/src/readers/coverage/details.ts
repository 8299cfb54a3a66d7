import type { CoverageData, CoverageModel } from '@subcover/model';
import { groupBy } from '@subcover/model/internal';
import { quote } from '@subcover/types/internal';
import type { Origin } from './paths.js';

/** Past this many comparisons the rest is taken to be at risk, as nearly always some is. */
const MOST_STEPS = 20_000_000;

/** Says whether it matters that the branches or the hit counts were left out of the model. */
export function remarkOnDetails(
  model: CoverageData,
  details: CoverageModel,
  { name, remarks }: Origin,
): void {
  const atRisk = detailAtRisk(model, details);
  const example = details.elementIds[atRisk ?? 0];
  const [what, flag] = /^\d+:\d+$/.test(example)
    ? ['hit counts', '--hit-counts']
    : ['branches', '--branches'];
  if (atRisk === undefined)
    remarks.note(`${name}: ${what} were not read, but a cover of all the rest has them too.`);
  else
    remarks.warn(
      name,
      `${what} were not read, so a plan that covers all the rest may miss some, such as ${quote(example)}. To cover them too, give ${flag}.`,
    );
}

/**
 * A detail that a cover of all the model's elements may miss, if there is one. Any cover has a
 * detail if some element is covered only by items that have it. Both models have the same items.
 */
function detailAtRisk(model: CoverageData, details: CoverageData): number | undefined {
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
