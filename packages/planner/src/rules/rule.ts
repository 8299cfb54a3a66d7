import type { JointOptions } from '@subcover/core/internal';

/**
 * Lists by closed-form gain per cost, or by score, until the deficit D is below D^(1 - pace/k).
 * Where runs go together, the score is over them, as the other fields say.
 */
export interface PacedRule extends Omit<JointOptions, 'meter'> {
  readonly kind: 'forecast' | 'score';
  /** With k rounds left. 1 gives the published stop values, and less stops sooner. */
  readonly pace: number;
}

/** An early round of any family, made as `repair` makes one, but on a draft. */
export interface DraftRule {
  readonly kind: 'draft';
  /** Scales repair prices. */
  readonly price: number;
  /** The round stops once this share is left of the deficit that its set is expected to leave. Default: at the set's end. */
  readonly leaves?: number;
}

/** An early round: the set that costs least together with the repair of what it misses. */
export interface RepairRule {
  readonly kind: 'repair';
  /** Scales repair prices. It is below 1 where one item repairs many elements. */
  readonly price: number;
  /** What the last round will pay to rule out a miss, in typical costs of covering one element. */
  readonly caution: number;
  /** Whether to stop at a value, and so go on after bad luck, rather than at the end of the set. */
  readonly stopsByValue: boolean;
}

/** The best rounds that can be made of some of the items, or of them all. */
export interface ExactRule {
  readonly kind: 'exact';
  /** Default: every item. */
  readonly items?: readonly number[];
}

/**
 * How a round's list is made. `finish` searches for the least cost of reaching the target, `cover`
 * takes the items as sure, as `hopeful` does with no coverage view, and `knapsack` searches for the
 * most value within the budget.
 */
export type Rule =
  | PacedRule
  | DraftRule
  | RepairRule
  | ExactRule
  | { readonly kind: 'finish' | 'cover' | 'hopeful' | 'knapsack' | 'first find' };

/** The rules of a whole run. With one round, only `first` is used. */
export interface Strategy {
  /** The rounds that it means to use, which may be fewer than it has. */
  readonly rounds: number;
  readonly first: Rule;
  readonly middle: Rule;
  readonly last: Rule;
  /** With a budget: the share of what is left that the last round but one spends. Default: all. */
  readonly spending?: number;
}

/** What a rule makes of a round. */
export interface RoundList {
  readonly head: Iterable<number>;
  readonly stopAt: number | null;
  /** Whether every other useful item follows the head. */
  readonly hasTail: boolean;
  /** For a cover of sure items: none costs less. */
  readonly lowerBound?: number;
}

/** A first round, written out so that it need not be searched for again. */
export interface FirstRound extends RoundList {
  readonly head: readonly number[];
}

/** Everything that tuning decides. It is plain data, fit to send between threads. */
export interface Tuning {
  readonly strategy: Strategy;
  /** Left out when the first rule is quicker to follow than to write out. */
  readonly opening?: FirstRound;
  /** The candidates that there was too little work for. */
  readonly skipped?: readonly string[];
  /** About the steps that one trial takes, if any was run. */
  readonly trialWork?: number;
  /** False if the instance is too large even for the race against `score`. */
  readonly isRaced?: boolean;
  /** Whether no policy with these rounds costs less and keeps every chance of success. */
  readonly isOptimal?: boolean;
  /** Whether a log has taught nothing beyond each item's own rate. */
  readonly isByRate?: boolean;
}

/** The same rule in every round. */
export function throughout(rule: Rule, rounds: number): Strategy {
  return { rounds, first: rule, middle: rule, last: rule };
}

/** The rule for a round, counted from 0. Prices move by equal factors from the first to the middle's. */
export function ruleOf({ rounds, first, middle, last }: Strategy, round: number): Rule {
  if (round === 0) return first;
  if (round >= rounds - 1) return last;
  if (first.kind !== 'repair' || middle.kind !== 'repair') return middle;
  const progress = round / (rounds - 2);
  return { ...middle, price: first.price ** (1 - progress) * middle.price ** progress };
}
