import { DEFAULT_CONFIDENCE } from '@subcover/core';
import { printable, type Target } from '@subcover/io/model';
import { checkCount, InputError, type Mode, type Observation } from '@subcover/types';
import type { Executor } from './work/executor.js';

export const POLICIES = ['tuned', 'score', 'reduce', 'greedy', 'optimal'] as const;

export type PolicyName = (typeof POLICIES)[number];

export const DEFAULTS = {
  policy: 'tuned',
  rounds: 3,
  comparedRounds: [1, 2, 3, 6],
  mode: 'sequence',
  confidence: DEFAULT_CONFIDENCE,
  seed: '1',
  effort: 1,
  trials: 1000,
} as const;

/** Every trial's cost is kept, to give a percentile. */
const MOST_TRIALS = 10_000_000;

/** An outcome in a model: the indexes of the elements covered. */
export type Covered = ArrayLike<number>;

export type Observed = readonly (readonly Observation<Covered>[])[];

export interface Progress {
  /** While `tuning`, the total may still grow. */
  readonly stage: 'tuning' | 'trials' | 'finishing';
  readonly done: number;
  readonly total: number;
}

/** What every call takes. Messages name an option as the command line does: `--target`. */
export interface CommonOptions {
  /** A value, or a share of the maximum such as "90%". Default: the model's, else the maximum. */
  readonly target?: Target;
  /** The ids of items that are never listed. They do not count towards the maximum. */
  readonly forbid?: readonly string[];
  /** Default 1. */
  readonly seed?: string | number;
  /** Hears each of the report's warnings as soon as it is known. */
  readonly onWarning?: (warning: string) => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Where the work is done. Default: on this thread. */
  readonly executor?: Executor;
}

/** What every call that runs a policy takes. */
export interface RunOptions extends CommonOptions {
  /** Default `sequence`. */
  readonly mode?: Mode;
  /** In batch mode, the least chance of reaching the target. Default 0.95. */
  readonly confidence?: number;
  /** Scales the work that `tuned` spends on finding a cheap plan. Default 1. */
  readonly effort?: number;
  /** The ids of items that head the next round and are tried whatever happens. */
  readonly require?: readonly string[];
}

export interface PolicyOptions extends RunOptions {
  /** Default `tuned`. */
  readonly policy?: PolicyName;
  /** The rounds in all, those observed included. Default 3. `greedy` and `optimal` ignore it. */
  readonly rounds?: number;
  /** What has happened so far. */
  readonly observed?: Observed;
}

/** A policy and its rounds, which are null if it re-plans after every item. */
export interface Choice {
  readonly policy: PolicyName;
  readonly rounds: number | null;
}

export function choiceOf(
  policy: PolicyName = DEFAULTS.policy,
  rounds: number = DEFAULTS.rounds,
): Choice {
  checkOneOf('--policy', policy, POLICIES);
  checkCount('--rounds', rounds);
  return { policy, rounds: policy === 'greedy' || policy === 'optimal' ? null : rounds };
}

export function checkRunOptions({ mode, confidence, effort }: RunOptions): void {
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
}

export function checkTrials(place: string, trials: number): void {
  checkCount(place, trials);
  if (trials <= MOST_TRIALS) return;
  throw new InputError(place, `${trials} trials are too many. Give at most ${MOST_TRIALS}.`);
}

function checkOneOf(place: string, value: string, known: readonly string[]): void {
  if (known.includes(value)) return;
  const shown = printable(String(value));
  throw new InputError(place, `"${shown}" is not known. Give one of ${known.join(', ')}.`);
}
