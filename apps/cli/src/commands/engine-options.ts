import { modelWithSureItem, type CommonOptions, type RunOptions } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { workerPool } from '@subcover/engine/node';
import type { Subject } from '../files/subject.js';
import type { GoalFlags, RunFlags } from '../flags/shared.js';
import { showProgress, showStage, warn } from '../terminal/status-line.js';

type Named = Pick<Subject, 'itemIds' | 'options'>;

export function modelToPlan(model: CoverageModel, flags: RunFlags): CoverageModel {
  const { sureItem, sureItemCost: cost, sureItemId: id } = flags;
  const isAsked = sureItem || cost !== undefined || id !== undefined;
  return isAsked
    ? modelWithSureItem(model, { cost, id, forbid: idsIn(flags.forbid, model) })
    : model;
}

export function commonOptions(subject: Named, flags: GoalFlags): CommonOptions {
  showStage('Preparing');
  const { target, seed } = flags;
  const forbid = idsIn(flags.forbid, subject);
  return { ...subject.options, target, seed, forbid, onWarning: warn, onProgress: showProgress };
}

export function engineOptions(subject: Named, flags: RunFlags): RunOptions & { trials?: number } {
  const { mode, confidence, effort, budget, trials, threads } = flags;
  return {
    ...commonOptions(subject, flags),
    mode,
    confidence,
    effort,
    budget,
    trials,
    require: idsIn(flags.require, subject),
    executor: workerPool({ threads }),
  };
}

/** Splits comma lists, but not an id that has a comma of its own. */
function idsIn(lists: readonly string[] = [], { itemIds }: Named): string[] {
  return lists.flatMap((list) =>
    itemIds.includes(list.normalize()) ? [list] : list.split(',').filter((id) => id.trim() !== ''),
  );
}
