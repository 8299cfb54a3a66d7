import type { Draft } from '@subcover/types';
import type { Supplies } from './supplies.js';

/** A level is sure to be passed once the chance that it is not is lost in the rounding of a sum. */
const NEGLIGIBLE = 1e-18;

/** A gain goes down about this many of an element's best offers. */
const STEPS_PER_OFFER = 8;

/**
 * The expected value of a set, where each element takes its best offer. An item's offers are as good
 * as independent ones, each of which fails with the chance of less, given that there is no more.
 */
export class BestDraft implements Draft {
  readonly steps: number;
  /** By element: the offers of the set, best first. */
  private readonly offers: number[][];

  /** `fails` is `failuresOf(supplies)`. */
  constructor(
    private readonly supplies: Supplies,
    private readonly fails: Float64Array,
    private readonly levels: Float64Array,
    private readonly weights: Float64Array,
    public value: number,
  ) {
    this.offers = Array.from(levels, () => []);
    this.steps = 4 + (STEPS_PER_OFFER * fails.length) / (supplies.starts.length - 1 || 1);
  }

  get isEstimate(): boolean {
    return this.supplies.isSampled;
  }

  gain(item: number): number {
    return this.worthOf(item, false);
  }

  loss(item: number): number {
    return this.worthOf(item, true);
  }

  add(item: number): void {
    const { amounts } = this.supplies;
    this.value += this.gain(item);
    this.eachOffer(item, (list, offer) => {
      const isAfter = (other: number): boolean =>
        amounts[other] < amounts[offer] || (amounts[other] === amounts[offer] && other >= offer);
      let place = list.length;
      for (; place > 0 && isAfter(list[place - 1]); place--) list[place] = list[place - 1];
      list[place] = offer;
    });
  }

  drop(item: number): void {
    this.value -= this.loss(item);
    this.eachOffer(item, (list, offer) => list.splice(list.indexOf(offer), 1));
  }

  /** What one attempt at the item adds to the set, or to the rest of it. */
  private worthOf(item: number, isMember: boolean): number {
    const { starts, elements, offerStarts, amounts, atLeast } = this.supplies;
    const { levels, fails } = this;
    let worth = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = elements[at];
      const [first, end] = [offerStarts[at], offerStarts[at + 1]];
      const list = this.offers[element];
      // Each stretch of levels is gained if the item passes it, and none of the others does.
      let [place, unpassed, gain] = [0, 1, 0];
      for (let offer = first; offer < end && amounts[offer] > levels[element]; offer++) {
        const bottom = Math.max(levels[element], offer + 1 < end ? amounts[offer + 1] : 0);
        let top = amounts[offer];
        for (; place < list.length && amounts[list[place]] > bottom; place++) {
          const other = list[place];
          if (isMember && other >= first && other < end && list[place + 1] !== other) continue;
          gain += atLeast[offer] * unpassed * Math.max(0, top - amounts[other]);
          top = Math.min(top, amounts[other]);
          if ((unpassed *= fails[other]) < NEGLIGIBLE) [place, unpassed] = [list.length, 0];
        }
        gain += atLeast[offer] * unpassed * (top - bottom);
      }
      worth += this.weights[element] * gain;
    }
    return worth;
  }

  private eachOffer(item: number, visit: (list: number[], offer: number) => void): void {
    const { starts, elements, offerStarts, amounts } = this.supplies;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      for (let offer = offerStarts[at]; offer < offerStarts[at + 1]; offer++) {
        if (amounts[offer] > this.levels[elements[at]]) visit(this.offers[elements[at]], offer);
      }
    }
  }
}

/** For each offer: the chance of less, given that the item brings no more. */
export function failuresOf({ offerStarts, atLeast }: Supplies): Float64Array {
  const fails = new Float64Array(atLeast.length);
  for (let at = 0; at + 1 < offerStarts.length; at++) {
    let noMore = 1;
    for (let offer = offerStarts[at]; offer < offerStarts[at + 1]; offer++) {
      fails[offer] = noMore && (1 - atLeast[offer]) / noMore;
      noMore = 1 - atLeast[offer];
    }
  }
  return fails;
}
