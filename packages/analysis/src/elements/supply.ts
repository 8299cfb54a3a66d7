import { problemOf } from '@subcover/core';
import type { History, Instance } from '@subcover/types';

/** Offers that come this close to what a part lacks, as a share of that, are enough. */
const ROUNDING = 1e-9;

/** What the items that are left offer to each part of the goal. */
export interface Supply {
  readonly lacking: Float64Array;
  /** How many items offer it something. */
  readonly counts: Int32Array;
  /** The last of those items, and the chance of its offer. */
  readonly items: Int32Array;
  readonly chances: Float64Array;
  /** Whether all offers together are less than it lacks. */
  readonly isShort: (part: number) => boolean;
  /** Whether it needs an offer that is not sure. */
  readonly isFlaky: (part: number) => boolean;
}

/** A family that names no parts has none. */
export function supplyOf<Outcome>(
  instance: Instance<Outcome>,
  { seen, tried }: History<Outcome>,
): Supply {
  const { parts } = problemOf(instance).shortcuts;
  const lacking = parts?.lacking(seen) ?? new Float64Array();
  const [counts, items] = [new Int32Array(lacking.length), new Int32Array(lacking.length)];
  const [chances, offered, sure] = [0, 1, 2].map(() => new Float64Array(lacking.length));
  let item = 0;
  const visit = (part: number, gain: number, chance: number): void => {
    counts[part]++;
    items[part] = item;
    chances[part] = chance;
    offered[part] += gain;
    if (chance === 1) sure[part] += gain;
  };
  for (; item < tried.length; item++) if (tried[item] === 0) parts?.offers(seen, item, visit);
  const most = parts?.ceiling?.(seen, tried) ?? offered;
  return {
    lacking,
    counts,
    items,
    chances,
    isShort: (part) => fallsShort(most[part], lacking[part]),
    isFlaky: (part) => fallsShort(sure[part], Math.min(lacking[part], offered[part])),
  };
}

export function fallsShort(offered: number, needed: number): boolean {
  return offered < (1 - ROUNDING) * needed;
}
