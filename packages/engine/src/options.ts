import { DEFAULT_CONFIDENCE } from '@subcover/core/internal';
import type { Covered, Target } from '@subcover/model';
import type { Mode } from '@subcover/types';
import type { PolicyName } from './policies/names.js';
import type { Observed } from './request/request.js';
import type { Executor } from './work/executor.js';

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

export interface Progress {
  /** While `tuning`, the total may still grow. */
  readonly stage: 'tuning' | 'trials' | 'finishing';
  readonly done: number;
  readonly total: number;
}

/** What every call takes. Messages name an option as the command line does: `--target`. */
export interface CommonOptions {
  /**
   * A value, a share of the maximum such as "90%", or "reachable": all that trying everything would
   * cover. Default: the source's own, else the maximum, or the reachable target if that cannot be had.
   */
  readonly target?: Target;
  /** The ids of items that are never listed. They do not count towards the maximum. */
  readonly forbid?: readonly string[];
  /** How often each item may be tried, unless it says so itself. Default 1. */
  readonly attempts?: number;
  /** Default 1. */
  readonly seed?: string | number;
  /** Hears each of the report's warnings as soon as it is known. */
  readonly onWarning?: (warning: string) => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Where the work is done. Default: on this thread. */
  readonly executor?: Executor;
  /** For an `Instance`: the URL of a module whose default export gives the same one, for worker threads. */
  readonly module?: string;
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
  /** Never spend more than this in all, and get the most value, up to the target. */
  readonly budget?: number;
  /** The last round goes on through every allowed item, even one that has never covered anything. */
  readonly listAll?: boolean;
  /** Try at most this many items in all, each attempt counting. With a target, the cheapest plan within that; else the most value. */
  readonly maxItems?: number;
  /** A try can be stopped at a cost that the plan chooses. It needs a log with each try's own cost. */
  readonly limits?: boolean;
}

export interface PolicyOptions<Outcome = Covered, Choice = PolicyName> extends RunOptions {
  /** One of our names, or a `PolicyMaker`. Default `tuned`. */
  readonly policy?: Choice;
  /** The rounds in all, those observed included. Default 3. A policy that re-plans after every item ignores it. */
  readonly rounds?: number;
  /** What has happened so far. */
  readonly observed?: Observed<Outcome>;
}
