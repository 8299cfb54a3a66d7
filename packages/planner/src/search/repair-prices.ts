import { zeros } from '@subcover/types';
import type { Penalties } from './penalties.js';
import { CHAIN_LENGTH } from './promising.js';
import type { Residual } from './residual.js';

/** How many of an element's cheapest items raise its price by being spent now. */
const TRACKED = 4;
const MASKS = 1 << TRACKED;

export interface RepairModel {
  /** What later rounds will pay to rule out a miss, in typical costs of covering one element. */
  readonly caution: number;
  /** What a unit of weight costs elsewhere, if below `most`: other elements may make up the target. */
  readonly rateBelow: (most: number) => number;
  /** The chance that an item is tried for other elements' sake before the repair falls due. */
  readonly luck: number;
}

/**
 * Prices an element by what later rounds would spend on it. They go down its chain of cheapest
 * items, and pay for each if the earlier ones fail, or blindly if that is cheap insurance.
 */
export function byRepairCost(
  residual: Residual,
  { caution, rateBelow, luck }: RepairModel,
): Penalties {
  const { weights, byItem } = residual;
  const chains = new Chains(residual);
  const prices = zeros(Float32Array, MASKS * weights.length);
  const bits = zeros(Uint8Array, byItem.columns.length);
  const insurance = caution * chains.typicalCost();

  let dearest = 0;
  for (let element = 0; element < weights.length; element++) {
    const tracked = chains.tracked(element);
    for (let link = 0; link < tracked; link++) bits[chains.entry(element, link)] = 1 << link;
    // Even a sure repair is often spared, if many other items may cover the element in passing.
    const discount = tracked === 0 ? 1 + luck * chains.passingCovers[element] : 1;
    for (let spent = 0; spent < 1 << tracked; spent++) {
      const price = chains.repairCost(element, spent, insurance) / discount;
      prices[MASKS * element + spent] = price;
      dearest = Math.max(dearest, price / weights[element]);
    }
  }

  const rate = rateBelow(dearest);
  for (let element = 0; element < weights.length && rate < dearest; element++) {
    const end = MASKS * element + (1 << chains.tracked(element));
    for (let at = MASKS * element; at < end; at++)
      prices[at] = Math.min(prices[at], rate * weights[element]);
  }
  return { prices, masks: MASKS, bits, curvature: 0 };
}

/** Each element's items with the least cost per chance of covering it, in order. */
class Chains {
  /** By element: the covers expected from all of its unsure items. */
  readonly passingCovers: Float64Array;
  private readonly entries: Int32Array;
  private readonly ratios: Float64Array;
  private readonly lengths: Uint8Array;
  private readonly probabilities: Float64Array;

  constructor({ byItem: { starts, columns, probabilities }, costs, needs }: Residual) {
    this.entries = zeros(Int32Array, CHAIN_LENGTH * needs.length);
    this.ratios = zeros(Float64Array, CHAIN_LENGTH * needs.length);
    this.lengths = zeros(Uint8Array, needs.length);
    this.passingCovers = zeros(Float64Array, needs.length);
    this.probabilities = probabilities;
    for (let item = 0; item < costs.length; item++) {
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        this.offer(columns[at], at, costs[item] / probabilities[at]);
        if (probabilities[at] < 1) this.passingCovers[columns[at]] += probabilities[at];
      }
    }
  }

  entry(element: number, link: number): number {
    return this.entries[CHAIN_LENGTH * element + link];
  }

  typicalCost(): number {
    let sum = 0;
    for (let at = 0; at < this.ratios.length; at += CHAIN_LENGTH) sum += this.ratios[at];
    return sum / this.lengths.length;
  }

  /** The links worth a bit in the mask. Spending a sure one leaves nothing to repair. */
  tracked(element: number): number {
    const most = Math.min(TRACKED, this.lengths[element]);
    let link = 0;
    while (link < most && this.probabilities[this.entry(element, link)] < 1) link++;
    return link;
  }

  repairCost(element: number, spent: number, insurance: number): number {
    const first = CHAIN_LENGTH * element;
    const length = this.lengths[element];
    let price = 0;
    let miss = 1;
    for (let link = 0; link < length && miss > 0; link++) {
      if ((spent >> link) & 1) continue;
      const covers = this.probabilities[this.entries[first + link]];
      const cost = this.ratios[first + link] * covers;
      price += Math.max(cost * miss, Math.min(cost, insurance * miss * covers));
      miss *= 1 - covers;
    }
    // Past the chain's end, suppose that items like its last go on for ever.
    return price + miss * Math.max(insurance, this.ratios[first + length - 1]);
  }

  private offer(element: number, entry: number, ratio: number): void {
    const { entries, ratios, lengths } = this;
    const first = CHAIN_LENGTH * element;
    if (lengths[element] < CHAIN_LENGTH) lengths[element]++;
    else if (ratio >= ratios[first + CHAIN_LENGTH - 1]) return;
    let at = first + lengths[element] - 1;
    for (; at > first && ratios[at - 1] > ratio; at--) {
      ratios[at] = ratios[at - 1];
      entries[at] = entries[at - 1];
    }
    ratios[at] = ratio;
    entries[at] = entry;
  }
}
