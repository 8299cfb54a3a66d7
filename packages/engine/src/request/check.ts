import { checkSpelling } from '@subcover/core';
import { checkAmount, checkCount, InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { DEFAULTS, type RunOptions } from '../options.js';
import { POLICIES, type PolicyName, type PolicySpec } from './policy.js';

/** Every trial's cost is kept, to give a percentile. */
const MOST_TRIALS = 10_000_000;

/** Those that would change the answer if a slip of the pen lost them. */
const OPTIONS = [
  ...['target', 'forbid', 'attempts', 'seed', 'mode', 'confidence', 'effort', 'require', 'budget'],
  ...['policy', 'policies', 'rounds', 'observed', 'trials'],
];

export function checkedPolicy(
  policy: PolicyName = DEFAULTS.policy,
  rounds: number = DEFAULTS.rounds,
): PolicySpec {
  checkOneOf('--policy', policy, POLICIES);
  checkCount('--rounds', rounds);
  return { policy, rounds: policy === 'greedy' || policy === 'optimal' ? null : rounds };
}

export function checkRunOptions(options: RunOptions): void {
  checkSpelling(options, OPTIONS);
  const { mode, confidence, effort, budget, attempts } = options;
  if (mode !== undefined) checkOneOf('--mode', mode, ['sequence', 'batch']);
  if (confidence !== undefined && !(confidence > 0 && confidence <= 1)) {
    throw new InputError(
      '--confidence',
      `${confidence} is not allowed. Give a number above 0 and at most 1, such as 0.95.`,
    );
  }
  if (effort !== undefined && !(effort > 0 && effort < Infinity)) {
    throw new InputError('--effort', `${effort} is not allowed. Give a number above 0, such as 2.`);
  }
  if (budget !== undefined) checkAmount('--budget', budget);
  if (attempts !== undefined) checkCount('--attempts', attempts);
}

export function checkTrials(place: string, trials: number | undefined): void {
  if (trials === undefined) return;
  checkCount(place, trials);
  if (trials <= MOST_TRIALS) return;
  throw new InputError(place, `${trials} trials are too many. Give at most ${MOST_TRIALS}.`);
}

function checkOneOf(place: string, value: string, known: readonly string[]): void {
  if (known.includes(value)) return;
  const shown = printable(String(value));
  throw new InputError(place, `"${shown}" is not known. Give one of ${known.join(', ')}.`);
}
