import { problemOf } from '@subcover/core';
import {
  IdIndex,
  modelInstance,
  modelMaximum,
  resolveTarget,
  type CoverageData,
  type CoverageModel,
} from '@subcover/io/model';
import { InputError, type CoverageTable, type Mode } from '@subcover/types';
import { checkRunOptions, DEFAULTS, type Observed, type PolicyOptions } from '../options.js';
import type { Remarks } from '../remarks.js';
import { amount, quoted } from '../wording.js';
import { withoutItems } from './without-items.js';

/** A question with its defaults filled in and its ids looked up: all that a worker is sent. */
export interface Setting {
  /** The model, in which forbidden items cover nothing. */
  readonly data: CoverageData;
  readonly table: CoverageTable;
  readonly target: number;
  readonly maximum: number;
  readonly required: readonly number[];
  readonly observed: Observed;
  readonly seed: string;
  readonly mode: Mode;
  readonly confidence: number;
  readonly effort: number;
}

export function settingOf(model: CoverageModel, options: PolicyOptions, remarks: Remarks): Setting {
  checkRunOptions(options);
  const { observed = [], mode = DEFAULTS.mode } = options;
  if (options.confidence !== undefined && mode !== 'batch') {
    remarks.warn('--confidence has no effect in sequence mode. Add --mode batch to use it.');
  }
  const { required, forbidden } = namedItems(model, options, remarks);
  const data = withoutItems(dataOf(model), forbidden);
  const maximum = modelMaximum(data);
  if (forbidden.size > 0 && maximum < modelMaximum(model)) {
    const change = `from ${amount(modelMaximum(model))} to ${amount(maximum)}`;
    remarks.warn(`Without the forbidden items, the maximum falls ${change}.`);
  }
  if (maximum === 0) remarks.warn('No item can cover anything of value, so the maximum is 0.');
  const table = tableOf(data);
  remarks.note(leftOut(model, table));
  return {
    data,
    target: resolveTarget(data, options.target),
    table,
    maximum,
    required,
    observed,
    seed: String(options.seed ?? DEFAULTS.seed),
    mode,
    confidence: options.confidence ?? DEFAULTS.confidence,
    effort: options.effort ?? DEFAULTS.effort,
  };
}

/** A misspelt id, or too high a demand, lowers the maximum and with it the default target. */
function leftOut(
  { elementIds, weights, demands }: CoverageModel,
  { byElement: { starts } }: CoverageTable,
): string | undefined {
  const short = elementIds.filter(
    (_, at) => weights[at] > 0 && starts[at + 1] - starts[at] < demands[at],
  );
  if (short.length === 0) return undefined;
  return `The maximum leaves out what no item, or too few, can cover: ${quoted(short)}.`;
}

/** A measure of the work in one pass over the model. */
export function sizeOf({ costs, weights, pairElements }: CoverageData): number {
  return costs.length + weights.length + pairElements.length;
}

function namedItems(
  { itemIds }: CoverageModel,
  { require = [], forbid = [], observed = [] }: PolicyOptions,
  remarks: Remarks,
): { required: number[]; forbidden: Set<number> } {
  if (require.length + forbid.length === 0) return { required: [], forbidden: new Set() };
  const index = new IdIndex(itemIds, 'item');
  const required = [...new Set(require.map((id) => index.get(id, '--require')))];
  const forbidden = new Set(forbid.map((id) => index.get(id, '--forbid')));
  const both = required.filter((item) => forbidden.has(item)).map((item) => itemIds[item]);
  if (both.length > 0) {
    throw new InputError('--require', `--forbid names ${quoted(both)} too. Keep one of the two.`);
  }
  const tried = observed.flat().filter(({ item }) => forbidden.has(item));
  for (const { item } of tried) forbidden.delete(item);
  if (tried.length > 0) {
    const ids = quoted(tried.map(({ item }) => itemIds[item]));
    remarks.warn(`--forbid comes too late for ${ids}: what has been tried still counts.`);
  }
  return { required, forbidden };
}

/** The model without its ids, which are dear to copy to a worker. */
function dataOf(model: CoverageModel): CoverageData {
  const { costs, weights, demands, branchStarts, branchProbabilities, target } = model;
  const { pairStarts, pairElements, pairProbabilities } = model;
  const pairs = { pairStarts, pairElements, pairProbabilities };
  return { costs, weights, demands, branchStarts, branchProbabilities, ...pairs, target };
}

function tableOf(data: CoverageData): CoverageTable {
  const { view } = problemOf(modelInstance(data, { target: 0 })).shortcuts;
  if (view === undefined) throw new Error('A model always has a coverage table.');
  return { byItem: view.byItem, byElement: view.byElement };
}
