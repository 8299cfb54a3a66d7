import { copyOf, type Tracker } from '@subcover/types';
import { checkList } from '../outcome-checks.js';
import { outOfRange, type ElementIndex } from './elements.js';

/** What all the trackers of one coverage function have in common. */
export interface Universe<Element> {
  readonly elements: ElementIndex<Element>;
  readonly weights: Float64Array;
  /** The last pass in which each element was met, so that an outcome counts it only once. */
  readonly metIn: Float64Array;
  pass: number;
}

export class CoverageTracker<Element> implements Tracker<ArrayLike<Element>> {
  constructor(
    private readonly universe: Universe<Element>,
    readonly needs: Int32Array,
    public value: number,
    /** The pairs that have counted towards a demand above 1, for items that may be tried again. */
    private counted?: Set<number>,
  ) {}

  gain(outcome: ArrayLike<Element>, item?: number): number {
    return this.visit(this.uncounted(outcome, item), 0);
  }

  add(outcome: ArrayLike<Element>, item?: number): void {
    const elements = this.uncounted(outcome, item);
    this.value += this.visit(elements, 1);
    for (let at = 0; item !== undefined && at < elements.length; at++) {
      if (this.needs[elements[at]] > 0)
        (this.counted ??= new Set()).add(this.pair(item, elements[at]));
    }
  }

  /** The needs that this item can still serve. */
  needsFor(item: number): Int32Array {
    const { needs, counted } = this;
    if (counted === undefined) return needs;
    return needs.map((need, element) => (this.hasCounted(item, element) ? 0 : need));
  }

  /** Whether the element still needs cover that this item can give: an item counts only once. */
  isOpenTo(item: number, element: number): boolean {
    return this.needs[element] > 0 && !this.hasCounted(item, element);
  }

  clone(): CoverageTracker<Element> {
    return new CoverageTracker(
      this.universe,
      copyOf(Int32Array, this.needs),
      this.value,
      this.counted && new Set(this.counted),
    );
  }

  key(): string {
    const { needs } = this;
    // A character for each 15 elements tells which are open. Needs above 1 are spelt out after them.
    let [open, larger] = ['', ''];
    for (let first = 0; first < needs.length; first += 15) {
      let bits = 0;
      for (let element = Math.min(first + 15, needs.length) - 1; element >= first; element--) {
        bits = 2 * bits + Number(needs[element] > 0);
        if (needs[element] > 1) larger += `${element}:${needs[element]} `;
      }
      open += String.fromCharCode(bits);
    }
    const key = open + larger;
    const stillOpen = (pair: number): boolean => this.needs[pair % this.needs.length] > 0;
    return this.counted ? key + [...this.counted].filter(stillOpen).sort().join() : key;
  }

  private pair(item: number, element: number): number {
    return item * this.needs.length + element;
  }

  private hasCounted(item: number, element: number): boolean {
    return this.counted !== undefined && this.counted.has(this.pair(item, element));
  }

  private uncounted(outcome: ArrayLike<Element>, item?: number): ArrayLike<number> {
    checkList(outcome, 'elements');
    const indexes = this.universe.elements.indexesOf(outcome);
    if (item === undefined || this.counted === undefined) return indexes;
    return Array.from(indexes).filter((element) => !this.hasCounted(item, element));
  }

  /** Sums the weights that the outcome earns, and lowers their needs by `use`. */
  private visit(indexes: ArrayLike<number>, use: 0 | 1): number {
    const { needs, universe } = this;
    const { weights, metIn } = universe;
    const pass = ++universe.pass;
    let gain = 0;
    for (let at = 0; at < indexes.length; at++) {
      const element = indexes[at];
      const need = needs[element];
      if (need === 0 || metIn[element] === pass) continue;
      if (need === undefined) {
        this.undo(pass, use);
        throw outOfRange(element, needs.length);
      }
      metIn[element] = pass;
      needs[element] = need - use;
      gain += weights[element];
    }
    return gain;
  }

  /** Takes back a visit, so that a bad outcome changes nothing. */
  private undo(pass: number, use: 0 | 1): void {
    this.universe.metIn.forEach((last, element) => {
      if (last === pass) this.needs[element] += use;
    });
  }
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own<Element>(seen: Tracker<ArrayLike<Element>>): CoverageTracker<Element> {
  return seen as CoverageTracker<Element>;
}

export function needsOf<Element>(seen: Tracker<ArrayLike<Element>>): Int32Array {
  return own(seen).needs;
}
