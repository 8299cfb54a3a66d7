import { coverage } from '@subcover/functions';
import type { CoverageTable, Instance, Item } from '@subcover/types';
import { itemDistribution } from './distribution.js';
import type { CoverageData, Target } from './model.js';
import { modelRuns } from './past-runs.js';
import { isReachable, resolveTarget } from './target.js';

export interface ModelInstanceOptions {
  /** Default: the model's, else the maximum. */
  readonly target?: Target;
  /** This model's table, if it has been built already. A log ignores it, as each of its folds has another. */
  readonly table?: CoverageTable;
}

/**
 * The model as a problem to solve, whose outcomes are lists of element indexes. Items are made on
 * demand; without `itemIds`, an item's id is its number from 1.
 */
export function modelInstance(
  model: CoverageData & { readonly itemIds?: readonly string[] },
  options: ModelInstanceOptions = {},
): Instance<ArrayLike<number>> {
  const { costs, weights, demands, itemIds, attempts, log } = model;
  const target = options.target ?? model.target;
  return {
    objective: coverage(weights.length, {
      weights,
      demands,
      table: log ? undefined : options.table,
    }),
    items: {
      length: costs.length,
      at(index): Item<ArrayLike<number>> | undefined {
        const item = index < 0 ? index + costs.length : index;
        if (costs[item] === undefined) return undefined;
        const id = itemIds?.[item] ?? String(item + 1);
        return {
          id,
          cost: costs[item],
          distribution: itemDistribution(model, item),
          ...(attempts && { attempts: attempts[item] }),
        };
      },
    },
    ...(target !== undefined &&
      (isReachable(target) ? { reachable: true } : { target: resolveTarget(model, target) })),
    ...(log && { worlds: modelRuns(model, log) }),
  };
}
