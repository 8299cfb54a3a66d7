import type { History, Instance, PastRuns, RandomSource, RunsKind, World } from '@subcover/types';

/**
 * What figures rest on: the chances that were given, a log's runs that did not make the plan, or
 * the very runs that did, for want of others.
 */
export type Basis = 'model' | 'held-out-runs' | 'too-few-runs';

/** A part of a log that is held out, and the instance as the other runs alone would show it. */
export interface Fold<Outcome> {
  readonly instance: Instance<Outcome>;
  /** The numbers of the held-out runs in the whole log. */
  readonly heldOut: readonly number[];
  worldOf(run: number): World<Outcome>;
}

export interface WeightedWorld<Outcome> {
  readonly world: World<Outcome>;
  readonly weight: number;
}

export interface LogFacts {
  readonly kind: RunsKind;
  readonly runs: number;
  /** `time`: the runs follow each other, and plans are judged forwards. */
  readonly order: 'time' | 'none';
  /** Where the log drifts: the age, in runs, at which a run counts half as much. */
  readonly halfLife?: number;
}

/** How far trials in the worlds to judge in can be trusted. */
export interface Sureness {
  /** How much each past run counts, by its number. Default: alike. */
  readonly weights?: Float64Array;
  /** The trials are worth at most this many independent ones. */
  readonly independent?: number;
  /** The block of each past run. Runs in a block go together, so it is the blocks that are counted. */
  readonly blocks?: ArrayLike<number>;
  /** Whether the next block may differ from the past ones as they do from each other. */
  readonly drifts?: boolean;
  /** Multiplies the standard error, for trials whose errors go together. Default 1. */
  readonly widening?: number;
}

/** What is known of how items turn out: the worlds to plan, tune and judge in, and how sure that leaves a figure. */
export interface Evidence<Outcome> {
  readonly basis: Basis;
  /** What to tell of the log that it comes from, if any. */
  readonly log?: LogFacts;
  /** Whether a try's cost differs from world to world, so that its item's is only a mean. */
  readonly hasOwnCosts?: boolean;
  /** The runs to make lists against, where the items' own distributions would mislead. */
  readonly joint?: PastRuns<Outcome>;
  /** Whether plans may draw each item from its own distribution. */
  readonly isByItem: boolean;
  /** Whether the known worlds are all that there are, so that a mean over them is exact. */
  readonly isComplete: boolean;
  /** Whether candidates are judged by plans that are made again without the worlds that judge them. */
  readonly isTunedHeldOut: boolean;
  /** The whole worlds that may lie ahead, if it knows any. Otherwise they are drawn, by `worldsAfter`. */
  known(history: History<Outcome>, random: RandomSource): WeightedWorld<Outcome>[] | undefined;
  /** With no folds, worlds are drawn. A fold may have the whole instance, and then holds nothing back. */
  toTune(random: RandomSource): Fold<Outcome>[];
  /** In at most `count` folds. Items that were `tried` stay known to each. */
  toJudge(count: number, random: RandomSource, tried?: readonly number[]): Fold<Outcome>[];
  /** For trials that tried each item so many times. */
  sureness(history: History<Outcome>, tries?: Int32Array): Sureness;
}
