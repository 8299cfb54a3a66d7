import type { Tracker } from '@subcover/types';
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
  ) {}

  gain(outcome: ArrayLike<Element>): number {
    return this.visit(outcome, 0);
  }

  add(outcome: ArrayLike<Element>): void {
    this.value += this.visit(outcome, 1);
  }

  clone(): CoverageTracker<Element> {
    return new CoverageTracker(this.universe, this.needs.slice(), this.value);
  }

  key(): string {
    let key = '';
    for (let element = 0; element < this.needs.length; element++) {
      if (this.needs[element] > 0) key += `${element}:${this.needs[element]} `;
    }
    return key;
  }

  /** Sums the weights that the outcome earns, and lowers their needs by `use`. */
  private visit(outcome: ArrayLike<Element>, use: 0 | 1): number {
    checkList(outcome, 'elements');
    const { needs, universe } = this;
    const { weights, metIn } = universe;
    const indexes = universe.elements.indexesOf(outcome);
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
export function needsOf<Element>(seen: Tracker<ArrayLike<Element>>): Int32Array {
  return (seen as CoverageTracker<Element>).needs;
}
