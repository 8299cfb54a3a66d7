import type { CoverageModel } from '@subcover/model';
import { AmountFinder, coveredBy, type AmountsData } from './data.js';

/** What an instance file holds under `family`, by ids so that a person can write it. */
export function storedAmounts(model: CoverageModel): object {
  const data = model.family as AmountsData;
  const { demands, lotAmounts, lockedIn, lockedOut } = data;
  const { itemIds, elementIds } = model;
  const finder = new AmountFinder(data);
  const rowOf = (item: number): object =>
    Object.fromEntries(
      Array.from(coveredBy(model, item), (each) => [elementIds[each], finder.amountOf(item, each)]),
    );
  const lots = Array.from(lotAmounts, (amount, lot): [string, object] => {
    const covered = demands.length + lot;
    return [elementIds[covered], { [elementIds[finder.elementOf(covered)]]: amount }];
  });
  return {
    demands: Object.fromEntries(Array.from(demands, (demand, at) => [elementIds[at], demand])),
    amounts: Object.fromEntries(itemIds.map((id, item) => [id, rowOf(item)])),
    ...(lots.length > 0 && { lots: Object.fromEntries(lots) }),
    ...(lockedIn.length > 0 && { lockedIn: lockedIn.map((item) => itemIds[item]) }),
    ...(lockedOut.length > 0 && { lockedOut: lockedOut.map((item) => itemIds[item]) }),
  };
}
