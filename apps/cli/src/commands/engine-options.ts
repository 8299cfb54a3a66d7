import {
  DEFAULTS,
  modelWithSureItem,
  POLICIES,
  type PolicyChoice,
  type RunOptions,
} from '@subcover/engine';
import { PLANNING_OPTIONS } from '@subcover/engine/descriptions';
import { importPolicy, workerPool } from '@subcover/engine/node';
import type { CoverageModel } from '@subcover/model';
import { importModule } from '../files/import-module.js';
import type { Subject } from '../files/subject.js';
import type { RunFlags } from '../flags/shared.js';
import { showProgress, showStage, warn } from '../terminal/status-line.js';

type Named = Pick<Subject, 'itemIds' | 'options'>;

export function modelToPlan(model: CoverageModel, flags: RunFlags): CoverageModel {
  const { sureItem, sureItemCost: cost, sureItemId: id } = flags;
  const isAsked = sureItem || cost !== undefined || id !== undefined;
  return isAsked
    ? modelWithSureItem(model, { cost, id, forbid: idsIn(flags.forbid, model) })
    : model;
}

export function engineOptions(subject: Named, flags: RunFlags): RunOptions & { trials?: number } {
  showStage('Preparing');
  const given = PLANNING_OPTIONS.map(({ name, takes }) => {
    const value: unknown = Reflect.get(flags, name);
    return [name, takes === 'ids' ? idsIn(value as string[] | undefined, subject) : value];
  });
  return {
    ...(Object.fromEntries(given) as RunOptions),
    ...subject.options,
    onWarning: warn,
    onProgress: showProgress,
    executor: workerPool({ threads: flags.threads }),
  };
}

/** One of our policies stays its name, and anybody else's is loaded from its file. */
export async function policyIn(word: string = DEFAULTS.policy): Promise<PolicyChoice> {
  return POLICIES.some((name) => name === word) ? word : importModule(word, importPolicy);
}

/** Splits comma lists, but not an id that has a comma of its own. */
function idsIn(lists: readonly string[] = [], { itemIds }: Named): string[] {
  return lists.flatMap((list) =>
    itemIds.includes(list.normalize()) ? [list] : list.split(',').filter((id) => id.trim() !== ''),
  );
}
