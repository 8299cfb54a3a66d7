import type { CoverageModel } from '@subcover/model';
import { ROUNDING } from '@subcover/model/internal';

/**
 * Makes each item's cost the mean of its entries', and gives that to an entry with none (NaN).
 * Returns the entries' costs if any item's differ, with the number of those that were filled in.
 */
export function settleCosts(
  itemCosts: Float64Array,
  starts: Int32Array,
  costs: Float64Array,
): { costs?: Float64Array; unpriced: number } {
  let [varies, unpriced] = [false, 0];
  for (let item = 0; item < itemCosts.length; item++) {
    const own = costs.subarray(starts[item], starts[item + 1]);
    const paid = own.filter((cost) => !Number.isNaN(cost));
    const mean = paid.reduce((sofar, cost, at) => sofar + (cost - sofar) / (at + 1), 0);
    // A stated cost that is the mean but for rounding stays, so that a file reads back as it was written.
    if (paid.length > 0 && Math.abs(mean - itemCosts[item]) > ROUNDING * mean)
      itemCosts[item] = mean;
    if (paid.some((cost) => cost !== paid[0]))
      [varies, unpriced] = [true, unpriced + own.length - paid.length];
    own.forEach((cost, at) => Number.isNaN(cost) && (own[at] = itemCosts[item]));
  }
  return varies ? { costs, unpriced } : { unpriced };
}

/** Where a side table has replaced an item's cost, it replaces that of each of its runs too. */
export function withCostsReplaced(
  model: CoverageModel,
  before: Float64Array | undefined,
): CoverageModel {
  const { log } = model;
  if (!log?.costs || !before) return model;
  const { costs, ...rest } = log;
  model.costs.forEach((cost, item) => {
    if (cost !== before[item]) costs.fill(cost, log.starts[item], log.starts[item + 1]);
  });
  const varies = model.costs.some((cost, item) =>
    costs.subarray(log.starts[item], log.starts[item + 1]).some((each) => each !== cost),
  );
  return varies ? model : { ...model, log: rest };
}
