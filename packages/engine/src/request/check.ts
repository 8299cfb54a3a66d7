import { checkAmount, checkCount, InputError } from '@subcover/types';
import { checkSpelling, quote } from '@subcover/types/internal';
import { PLANNING_OPTIONS } from '../descriptions/index.js';
import type { RunOptions } from '../options.js';
import { Remarks } from '../remarks.js';

/** Every trial's cost is kept, to give a percentile. */
const MOST_TRIALS = 10_000_000;

/** Races keep every trial's cost, and beyond this they would neither fit in memory nor end. */
const MOST_EFFORT = 1000;

/** Those of one call or another that only a program gives. */
const IN_CODE = [
  ...[
    'observed',
    'attempts',
    'policy',
    'policies',
    'rounds',
    'from',
    'to',
    'lowerBound',
    'budgetCurve',
    'testOn',
  ],
  ...['onWarning', 'onProgress', 'signal', 'executor', 'module', 'locateFile'],
];

/** Refuses, for callers without types, what is neither a model nor an instance. */
export function checkSource(source: unknown): void {
  const has = (key: string): boolean => key in Object(source);
  if (has('objective') || has('branchStarts')) return;
  const fix = has('then')
    ? 'Await it first.'
    : has('model')
      ? 'Give its model.'
      : 'Give { objective, items }, or the model that readInstance gives.';
  throw new InputError('the first argument', `it is neither an instance nor a model. ${fix}`);
}

export function checkRunOptions(options: RunOptions, remarks: Remarks): void {
  const known = [...PLANNING_OPTIONS.map(({ name }) => name), ...IN_CODE];
  checkSpelling(options, known);
  // Programs may pass settings of their own along with ours, and must keep working.
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && !known.includes(key))
      remarks.warn(`There is no option ${quote(key)}, so it is ignored.`);
  }
  const { mode, confidence, effort, budget, attempts } = options;
  if (mode !== undefined) checkOneOf('--mode', mode, ['sequence', 'batch']);
  if (confidence !== undefined && !(confidence > 0 && confidence <= 1)) {
    throw new InputError(
      '--confidence',
      `${confidence} is not allowed. Give a number above 0 and at most 1, such as 0.95.`,
    );
  }
  if (effort !== undefined && !(effort > 0 && effort <= MOST_EFFORT)) {
    throw new InputError(
      '--effort',
      `${effort} is not allowed. Give a number above 0 and at most ${MOST_EFFORT}, such as 2.`,
    );
  }
  if (budget !== undefined) checkAmount('--budget', budget);
  if (options.maxItems !== undefined) checkCount('--max-items', options.maxItems);
  if (attempts !== undefined) checkCount('--attempts', attempts);
}

export function checkTrials(place: string, trials: number | undefined): void {
  if (trials === undefined) return;
  checkCount(place, trials);
  if (trials <= MOST_TRIALS) return;
  throw new InputError(place, `${trials} trials are too many. Give at most ${MOST_TRIALS}.`);
}

export function checkList(place: string, list: readonly unknown[], fix: string): void {
  if (!Array.isArray(list))
    throw new InputError(place, 'this is not a list. Give an array, even of one.');
  if (list.length === 0) throw new InputError(place, `the list is empty. ${fix}`);
}

export function checkOneOf(place: string, value: string, known: readonly string[]): void {
  if (known.includes(value)) return;

  throw new InputError(
    place,
    `${quote(String(value))} is not known. Give one of ${known.join(', ')}.`,
  );
}
