import type { Distribution } from '@subcover/types';

/**
 * A function that is the weighted sum of a level for each element, which starts at 0. An outcome
 * brings an amount to some of the elements.
 */
export interface SeparableRule<Outcome> {
  readonly weights: Float64Array;
  /** No level goes higher. */
  readonly enough: number;
  /** Whether a level is the sum of what each item has brought at its best, or else the best of all. */
  readonly isAdditive: boolean;
  /** What an element is called. */
  readonly noun: string;
  /** Checks an outcome, and writes down what it brings. */
  read(outcome: Outcome, item: number | undefined, into: Brought): void;
  /** The elements that an outcome brings anything to. */
  elementsOf(outcome: Outcome): ArrayLike<number>;
  /** Outcomes that each bring one element, with the chance that they are part of a try. */
  pieces?(distribution: Distribution<Outcome>): Iterable<[Outcome, number]> | undefined;
}

/** What one outcome brings, as sparse rows hold it. One of these is written over again and again. */
export class Brought {
  size = 0;
  readonly elements: Int32Array;
  readonly amounts: Float64Array;
  private readonly places: Int32Array;

  constructor(private readonly weights: Float64Array) {
    this.elements = new Int32Array(weights.length);
    this.amounts = new Float64Array(weights.length);
    this.places = new Int32Array(weights.length);
  }

  by<Outcome>(rule: SeparableRule<Outcome>, outcome: Outcome, item: number | undefined): this {
    this.size = 0;
    rule.read(outcome, item, this);
    return this;
  }

  /** An element that comes twice keeps its larger amount. */
  push(element: number, amount: number): void {
    if (this.weights[element] === 0) return;
    const place = this.places[element];
    if (place < this.size && this.elements[place] === element) {
      this.amounts[place] = Math.max(this.amounts[place], amount);
      return;
    }
    this.places[element] = this.size;
    this.elements[this.size] = element;
    this.amounts[this.size++] = amount;
  }
}

/** A level this close to enough, as a share of it, is enough. */
export const ROUNDING = 1e-12;

/** How far an amount raises a level: by what it has over `base`, up to the room that is left. */
export function rise(amount: number, base: number, room: number): number {
  const more = amount - base;
  return more <= 0 ? 0 : more < room ? more : room;
}
