import { copyOf, zeros, type Tracker } from '@subcover/types';
import { Brought, rise, ROUNDING, type SeparableRule } from './rule.js';

/** Levels that agree to this many digits differ only by the order in which they were summed. */
const KEY_DIGITS = 13;

/** The outcomes that have counted, newest first. Clones share the list, so it costs them nothing. */
interface Counted<Outcome> {
  readonly item: number;
  readonly outcome: Outcome;
  /** The same item's outcome before this one. */
  readonly earlier: Counted<Outcome> | undefined;
  readonly next: Counted<Outcome> | undefined;
}

/** What all the trackers of one function have in common. */
interface Common<Outcome> {
  readonly rule: SeparableRule<Outcome>;
  readonly brought: Brought;
  readonly nothing: Float64Array;
}

const NO_ITEMS = new Uint8Array(0);

export function trackersOf<Outcome>(rule: SeparableRule<Outcome>): () => LevelTracker<Outcome> {
  const nothing = new Float64Array(rule.weights.length);
  const common = { rule, brought: new Brought(rule.weights), nothing };
  return () => new LevelTracker(common, nothing.slice(), 0, undefined, NO_ITEMS);
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own<Outcome>(seen: Tracker<Outcome>): LevelTracker<Outcome> {
  return seen as LevelTracker<Outcome>;
}

export class LevelTracker<Outcome> implements Tracker<Outcome> {
  constructor(
    private readonly common: Common<Outcome>,
    readonly levels: Float64Array,
    public value: number,
    private counted: Counted<Outcome> | undefined,
    /** A bit for each item in `counted`, which spares most look-ups the walk. */
    private countedItems: Uint8Array,
  ) {}

  gain(outcome: Outcome, item?: number): number {
    return this.visit(outcome, item, false);
  }

  add(outcome: Outcome, item?: number): void {
    const gain = this.visit(outcome, item, true);
    this.value += gain;
    if (gain > 0 && item !== undefined && this.common.rule.isAdditive) this.count(item, outcome);
  }

  clone(): LevelTracker<Outcome> {
    const { common, levels, value, counted, countedItems } = this;
    const items = counted ? copyOf(Uint8Array, countedItems) : NO_ITEMS;
    return new LevelTracker(common, copyOf(Float64Array, levels), value, counted, items);
  }

  key(): string {
    const { rule, brought } = this.common;
    const open: string[] = [];
    for (let each = this.counted; each; each = each.next) {
      const { size, elements, amounts } = brought.by(rule, each.outcome, each.item);
      for (let at = 0; at < size; at++) {
        if (this.levels[elements[at]] < rule.enough)
          open.push(`${each.item}:${elements[at]}:${amounts[at]}`);
      }
    }
    const levels = Array.from(this.levels, (level) => Number(level.toPrecision(KEY_DIGITS)));
    return [...levels, ...open.sort()].join();
  }

  /** By element: the amount that this item must pass to add anything. Do not change it. */
  basesFor(item: number | undefined): Float64Array {
    const { rule, brought, nothing } = this.common;
    if (!rule.isAdditive) return this.levels;
    let each = item === undefined ? undefined : this.latestOf(item);
    if (each === undefined) return nothing;
    const bases = zeros(Float64Array, nothing.length);
    for (; each; each = each.earlier) {
      const { size, elements, amounts } = brought.by(rule, each.outcome, item);
      for (let at = 0; at < size; at++)
        bases[elements[at]] = Math.max(bases[elements[at]], amounts[at]);
    }
    return bases;
  }

  private visit(outcome: Outcome, item: number | undefined, keep: boolean): number {
    const { levels } = this;
    const { rule, brought } = this.common;
    const { weights } = rule;
    const bases = this.basesFor(item);
    const { size, elements, amounts } = brought.by(rule, outcome, item);
    let gain = 0;
    for (let at = 0; at < size; at++) {
      const element = elements[at];
      const level = raised(rule, levels[element], amounts[at], bases[element]);
      gain += weights[element] * (level - levels[element]);
      if (keep) levels[element] = level;
    }
    return gain;
  }

  private latestOf(item: number): Counted<Outcome> | undefined {
    const { countedItems } = this;
    if (item >> 3 >= countedItems.length || !(countedItems[item >> 3] & (1 << (item & 7))))
      return undefined;
    let each = this.counted;
    while (each && each.item !== item) each = each.next;
    return each;
  }

  private count(item: number, outcome: Outcome): void {
    this.counted = { item, outcome, earlier: this.latestOf(item), next: this.counted };
    if (item >> 3 >= this.countedItems.length) {
      const grown = zeros(Uint8Array, Math.max(1 + (item >> 3), 2 * this.countedItems.length));
      grown.set(this.countedItems);
      this.countedItems = grown;
    }
    this.countedItems[item >> 3] |= 1 << (item & 7);
  }
}

/** A level once it has been brought an amount, of which `base` does not count. */
export function raised<Outcome>(
  { enough, isAdditive }: SeparableRule<Outcome>,
  level: number,
  amount: number,
  base: number,
): number {
  if (!isAdditive) return amount > level ? Math.min(amount, enough) : level;
  const sum = level + rise(amount, base, enough);
  return sum < enough * (1 - ROUNDING) ? sum : enough;
}
