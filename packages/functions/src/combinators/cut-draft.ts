import type { Draft, ItemList, Shortcuts, Tracker } from '@subcover/types';
import { normalLack } from '../normal-lack.js';

/** A gain with more outcomes than this is a sum of many parts, and lies near its mean. */
const FEW_OUTCOMES = 8;

/** Drafts of a function that is cut off at a limit, from the inner function's trackers. */
export function cutDrafts<Outcome>(
  shortcuts: Shortcuts<Outcome>,
  items: ItemList<Outcome>,
  limit: number,
  nothing: Tracker<Outcome>,
): ((seen: Tracker<Outcome>) => Draft) | undefined {
  if (!shortcuts.draft || !shortcuts.expectedGain || !shortcuts.largestGain) return undefined;
  const inner = shortcuts as Required<Shortcuts<Outcome>>;
  const spread = variancePerValue(inner, nothing, items.length);
  return (after) => {
    const seen = after.clone();
    const room = Math.max(0, limit - seen.value);
    const leaves = (item: number): number => {
      const mayFill = spread > 0 && inner.largestGain(seen, item) >= room;
      const support = mayFill ? items.at(item)?.distribution.support?.(FEW_OUTCOMES) : undefined;
      const left = (outcome: Outcome): number => Math.max(0, 1 - seen.gain(outcome, item) / room);
      return support?.reduce((sum, each) => sum + each.probability * left(each.outcome), 0) ?? 1;
    };
    return new CutDraft(inner.draft(seen), limit, spread * room, room > 0 ? leaves : () => 1);
  };
}

/**
 * An item that may fill the room alone leaves a share of it. What the others bring is taken to be
 * normal, with the variance of a set that just fills it, so that spares are worth something.
 */
class CutDraft implements Draft {
  readonly isEstimate: boolean;
  readonly steps: number | undefined;
  private readonly shares = new Map<number, number>();
  /** The product of the members' shares, with those of 0 counted apart. */
  private left = 1;
  private fillers = 0;

  constructor(
    private readonly inner: Draft,
    private readonly limit: number,
    private readonly variance: number,
    private readonly leaves: (item: number) => number,
  ) {
    this.isEstimate = inner.isEstimate === true || variance > 0;
    this.steps = inner.steps;
    const room = limit - inner.value;
    if (room > 0) this.left = room / normalLack(room, variance);
  }

  get value(): number {
    return this.limit - this.lack(this.inner.value, this.left, this.fillers);
  }

  gain(item: number): number {
    return this.valueWith(item, 1) - this.value;
  }

  loss(item: number): number {
    return this.value - this.valueWith(item, -1);
  }

  add(item: number): void {
    const share = this.shareOf(item);
    if (share === 1) this.inner.add(item);
    else if (share === 0) this.fillers++;
    else this.left *= share;
  }

  drop(item: number): void {
    const share = this.shareOf(item);
    if (share === 1) this.inner.drop(item);
    else if (share === 0) this.fillers--;
    else this.left /= share;
  }

  private valueWith(item: number, sign: 1 | -1): number {
    const { inner, left, fillers, limit } = this;
    const share = this.shareOf(item);
    if (share === 0) return limit - this.lack(inner.value, left, fillers + sign);
    if (share < 1) return limit - this.lack(inner.value, left * share ** sign, fillers);
    const change = sign > 0 ? inner.gain(item) : -inner.loss(item);
    return limit - this.lack(inner.value + change, left, fillers);
  }

  private lack(value: number, left: number, fillers: number): number {
    return fillers > 0 ? 0 : left * normalLack(this.limit - value, this.variance);
  }

  private shareOf(item: number): number {
    let share = this.shares.get(item);
    if (share === undefined) this.shares.set(item, (share = Math.min(1, this.leaves(item))));
    return share;
  }
}

/** A gain with the mean m, that is at most L, has a variance of at most m · (L - m). */
function variancePerValue<Outcome>(
  shortcuts: Required<Shortcuts<Outcome>>,
  nothing: Tracker<Outcome>,
  itemCount: number,
): number {
  let [variance, value] = [0, 0];
  for (let item = 0; item < itemCount; item++) {
    const mean = shortcuts.expectedGain(nothing, item);
    variance += mean * Math.max(0, shortcuts.largestGain(nothing, item) - mean);
    value += mean;
  }
  return value && variance / value;
}
