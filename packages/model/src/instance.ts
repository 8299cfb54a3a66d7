import { coverage } from '@subcover/functions';
import {
  InputError,
  type CoverageTable,
  type Instance,
  type Item,
  type PastRuns,
} from '@subcover/types';
import { isThin } from '@subcover/types/internal';
import { checkModelShape, checkOptionKeys } from './check-shape.js';
import { itemDistribution } from './distribution.js';
import type { Covered } from './family.js';
import type { CoverageData, Target } from './model.js';
import { modelRuns } from './past-runs.js';
import { isReachable, resolveTarget } from './target.js';

type Named = CoverageData & { readonly itemIds?: readonly string[] };

export interface ModelInstanceOptions {
  /** Default: the model's, else the maximum. */
  readonly target?: Target;
  /** This model's table, if it has been built already. A log ignores it, as each of its folds has another. */
  readonly table?: CoverageTable;
}

/** A coverage model as a problem to solve, whose outcomes are lists of element indexes. */
export function modelInstance(model: Named, options: ModelInstanceOptions = {}): Instance<Covered> {
  checkModelShape('model', model);
  checkOptionKeys(options, ['target']);
  const { weights, demands, log, family } = model;
  if (family !== undefined) {
    const fix = "Take the instance of the engine's preparePolicy, or of that family.";
    throw new InputError('model', `its family is ${family.name}, and not coverage. ${fix}`);
  }
  const target = options.target ?? model.target;
  return {
    objective: coverage(weights.length, {
      weights,
      demands,
      table: log ? undefined : options.table,
    }),
    ...modelItems(model),
    ...(target !== undefined &&
      (isReachable(target) ? { reachable: true } : { target: resolveTarget(model, target) })),
  };
}

/**
 * What every family's instance takes from a model. Items are made on demand; without `itemIds`, an
 * item's id is its number from 1.
 */
export function modelItems(model: Named): Pick<Instance<Covered>, 'items' | 'worlds'> {
  checkModelShape('model', model);
  const { costs, itemIds, attempts, log } = model;
  const worlds = log && modelRuns(model, log);
  return {
    items: {
      length: costs.length,
      at(index): Item<Covered> | undefined {
        const item = index < 0 ? index + costs.length : index;
        if (costs[item] === undefined) return undefined;
        return {
          id: itemIds?.[item] ?? String(item + 1),
          cost: costs[item],
          distribution:
            worlds && isReweighed(worlds, item)
              ? worlds.marginal(item)
              : itemDistribution(model, item),
          ...(attempts && { attempts: attempts[item] }),
        };
      },
    },
    ...(worlds && { worlds }),
  };
}

/** Whether the item's chances are more than the plain shares of its runs, which the model holds. */
function isReweighed(runs: PastRuns<Covered>, item: number): boolean {
  const measured = runs.measured(item);
  return measured > 0 && (isThin(measured, runs.count) || Number.isFinite(runs.timeline?.halfLife));
}
