import type { Chance, Distribution } from '@subcover/types';

/** Supports up to this size are searched when asking what an item could gain at best. */
const SEARCHED_SUPPORT = 4096;

/** The most outcomes to keep, over all items. */
const KEPT_OUTCOMES = 1 << 18;

/** The items' small supports, kept while there is room, as a distribution may rebuild its own. */
export class Supports<Outcome> {
  private readonly kept = new Map<number, readonly Chance<Outcome>[]>();
  private room = KEPT_OUTCOMES;

  constructor(private readonly distributionOf: (item: number) => Distribution<Outcome>) {}

  of(item: number): readonly Chance<Outcome>[] | undefined {
    const known = this.kept.get(item);
    if (known !== undefined) return known;
    const support = this.distributionOf(item).support?.(SEARCHED_SUPPORT);
    if (support !== undefined && support.length <= this.room) {
      this.kept.set(item, support);
      this.room -= support.length;
    }
    return support;
  }
}
