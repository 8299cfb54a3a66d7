/** Lists by closed-form gain per cost, or by score, until the deficit D is below D^(1 - pace/k). */
export interface PacedRule {
  readonly kind: 'forecast' | 'score';
  /** With k rounds left. 1 gives the published stop values, and less stops sooner. */
  readonly pace: number;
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

/** `finish` is a list searched for the least cost of reaching the target; `cover` is for items that are sure, or nearly. */
export type Rule = PacedRule | RepairRule | { readonly kind: 'finish' | 'cover' };

/** The rules of a whole run. With one round, only `first` is used. */
export interface Strategy {
  /** The rounds that it means to use, which in sequence mode may be fewer than it has. */
  readonly rounds: number;
  readonly first: Rule;
  readonly middle: Rule;
  readonly last: Rule;
}

/** What a rule makes of a round. */
export interface Draft {
  readonly head: Iterable<number>;
  readonly stopAt: number | null;
  /** Whether every other useful item follows the head. */
  readonly hasTail: boolean;
}

/** The rule for a round, counted from 0. Prices move by equal factors from the first to the middle's. */
export function ruleOf({ rounds, first, middle, last }: Strategy, round: number): Rule {
  if (round === 0) return first;
  if (round >= rounds - 1) return last;
  if (first.kind !== 'repair' || middle.kind !== 'repair') return middle;
  const progress = round / (rounds - 2);
  return { ...middle, price: first.price ** (1 - progress) * middle.price ** progress };
}
