import { zeros, type Draft } from '@subcover/types';
import { normalLack } from '../normal-lack.js';
import { ROUNDING } from './rule.js';
import type { Supplies } from './supplies.js';

/** One pair's logarithm, exponential and root take as long as this many reads. */
const STEPS_PER_PAIR = 8;

/** Where a draft of amounts starts. */
export interface Standing {
  readonly value: number;
  /** By element: the amount that it still lacks, and what a unit of that is worth. */
  readonly needs: Float64Array;
  readonly weights: Float64Array;
  /** By element: what the item has brought already, which does not count again. */
  basesFor(item: number): Float64Array;
}

/**
 * The expected value of a set, where amounts add up to a need. An element is short if every offer
 * that would meet the need alone fails, and then by what the smaller ones leave, whose sum is taken
 * to be normal. That is exact for coverage, and for sure items.
 */
export class AmountDraft implements Draft {
  value: number;
  readonly steps: number;
  private readonly attempts: Int32Array;
  /** By element: the chance that its large offers all fail, but for those that are sure. */
  private readonly miss: Float64Array;
  private readonly sure: Int32Array;
  /** By element: the sum of its small offers. */
  private readonly mean: Float64Array;
  private readonly variance: Float64Array;
  private readonly shortfalls: Float64Array;
  /** The same three for the pair that was last measured. */
  private readonly pair = { miss: 1, mean: 0, variance: 0 };

  constructor(
    private readonly supplies: Supplies,
    private readonly standing: Standing,
    readonly isEstimate: boolean,
  ) {
    const { length } = standing.needs;
    this.value = standing.value;
    this.attempts = zeros(Int32Array, supplies.starts.length - 1);
    this.steps = 4 + (STEPS_PER_PAIR * supplies.elements.length) / (this.attempts.length || 1);
    this.miss = zeros(Float64Array, length).fill(1);
    this.sure = zeros(Int32Array, length);
    this.mean = zeros(Float64Array, length);
    this.variance = zeros(Float64Array, length);
    this.shortfalls = zeros(Float64Array, length);
    this.shortfalls.set(standing.needs);
  }

  gain(item: number): number {
    return this.change(item, 1, false);
  }

  loss(item: number): number {
    return -this.change(item, -1, false);
  }

  add(item: number): void {
    this.value += this.change(item, 1, true);
    this.attempts[item]++;
  }

  drop(item: number): void {
    this.value += this.change(item, -1, true);
    this.attempts[item]--;
  }

  /** What the value gains from one attempt more or fewer. */
  private change(item: number, by: 1 | -1, keep: boolean): number {
    const { starts, elements } = this.supplies;
    const { needs, weights } = this.standing;
    const { pair, shortfalls } = this;
    const attempts = this.attempts[item];
    let bases: Float64Array | undefined;
    let gain = 0;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      const element = elements[at];
      const need = needs[element];
      if (need === 0 || (by > 0 && !keep && shortfalls[element] === 0)) continue;
      bases ??= this.standing.basesFor(item);
      let miss = this.miss[element];
      let sure = this.sure[element];
      let mean = this.mean[element];
      let variance = this.variance[element];
      if (attempts > 0) {
        this.measure(at, attempts, bases[element], need);
        if (pair.miss === 0) sure--;
        else miss /= pair.miss;
        mean -= pair.mean;
        variance -= pair.variance;
      }
      if (attempts + by > 0) {
        this.measure(at, attempts + by, bases[element], need);
        if (pair.miss === 0) sure++;
        else miss *= pair.miss;
        mean += pair.mean;
        variance += pair.variance;
      }
      const shortfall = sure > 0 ? 0 : miss * expectedLack(need, mean, variance);
      gain += weights[element] * (shortfalls[element] - shortfall);
      if (!keep) continue;
      this.miss[element] = miss;
      this.sure[element] = sure;
      this.mean[element] = mean;
      this.variance[element] = variance;
      shortfalls[element] = shortfall;
    }
    return gain;
  }

  /** An item counts once, at the best of its attempts. Its small offers are measured given that no large one comes. */
  private measure(at: number, attempts: number, base: number, need: number): void {
    const { offerStarts, amounts, atLeast } = this.supplies;
    const { pair } = this;
    let [miss, less, mean, squares] = [1, 1, 0, 0];
    for (let offer = offerStarts[at], end = offerStarts[at + 1]; offer < end; offer++) {
      const amount = amounts[offer] - base;
      if (amount <= 0) break;
      const lesser = attempts === 1 ? 1 - atLeast[offer] : (1 - atLeast[offer]) ** attempts;
      if (amount >= need * (1 - ROUNDING)) miss = lesser;
      else {
        mean += (less - lesser) * amount;
        squares += (less - lesser) * amount * amount;
      }
      less = lesser;
    }
    pair.miss = miss;
    pair.mean = mean && mean / miss;
    pair.variance = mean && squares / miss - pair.mean * pair.mean;
  }
}

/** The mean of what a normal sum leaves of a need. */
function expectedLack(need: number, mean: number, variance: number): number {
  const gap = need - mean;
  // What is left of a sum once its terms are taken back is rounding, whose root would not be small.
  if (variance < ROUNDING * need * need) return gap > ROUNDING * need ? gap : 0;
  return normalLack(gap, variance);
}
