import { modelWithSureItem, type CommonOptions, type RunOptions } from '@subcover/engine';
import { workerPool } from '@subcover/engine/node';
import type { CoverageModel } from '@subcover/io';
import type { GoalFlags, RunFlags } from '../flags/shared.js';
import { showProgress, showStage, warn } from '../terminal/status-line.js';

export function modelToPlan(model: CoverageModel, flags: RunFlags): CoverageModel {
  const { sureItem, sureItemCost: cost, sureItemId: id } = flags;
  const isAsked = sureItem || cost !== undefined || id !== undefined;
  return isAsked
    ? modelWithSureItem(model, { cost, id, forbid: idsIn(flags.forbid, model) })
    : model;
}

export function commonOptions(model: CoverageModel, flags: GoalFlags): CommonOptions {
  showStage('Preparing');
  const { target, seed } = flags;
  const forbid = idsIn(flags.forbid, model);
  return { target, seed, forbid, onWarning: warn, onProgress: showProgress };
}

export function engineOptions(
  model: CoverageModel,
  flags: RunFlags,
): RunOptions & { trials?: number } {
  const { mode, confidence, effort, budget, trials, threads } = flags;
  return {
    ...commonOptions(model, flags),
    mode,
    confidence,
    effort,
    budget,
    trials,
    require: idsIn(flags.require, model),
    executor: workerPool({ threads }),
  };
}

/** Splits comma lists, but not an id that has a comma of its own. */
function idsIn(lists: readonly string[] = [], { itemIds }: CoverageModel): string[] {
  return lists.flatMap((list) =>
    itemIds.includes(list.normalize()) ? [list] : list.split(',').filter((id) => id.trim() !== ''),
  );
}
