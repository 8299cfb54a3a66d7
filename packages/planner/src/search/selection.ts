import { zeros } from '@subcover/types';
import { membersOf, type ItemSet } from './item-set.js';
import type { Penalties } from './penalties.js';
import type { Residual } from './residual.js';

/** A set of a residual's items, and the penalty expected for what it leaves short. */
export class Selection implements ItemSet {
  readonly costs: Float64Array;
  readonly chosen: Uint8Array;
  cost = 0;
  penalty = 0;
  /** The entries read so far: the measure of work. */
  steps = 0;

  /** By element needed once: the chance that its unsure items all miss, and its sure items. */
  private readonly miss: Float64Array;
  private readonly sure: Int32Array;
  /** By element needed more often: the mean and variance of its count. */
  private readonly mean: Float64Array;
  private readonly variance: Float64Array;
  private readonly masks: Uint8Array;
  private readonly current: Float64Array;
  /** By item: whether adding it just takes its share off each element's penalty, as most do. */
  private readonly isProportional: Uint8Array;

  constructor(
    readonly residual: Residual,
    private readonly penalties: Penalties,
  ) {
    const { needs } = residual;
    this.costs = residual.costs;
    this.chosen = zeros(Uint8Array, residual.costs.length);
    this.miss = zeros(Float64Array, needs.length).fill(1);
    this.sure = zeros(Int32Array, needs.length);
    this.mean = zeros(Float64Array, needs.length);
    this.variance = zeros(Float64Array, needs.length);
    this.masks = zeros(Uint8Array, needs.length);
    this.current = zeros(Float64Array, needs.length);
    this.isProportional = proportionalItems(residual, penalties);
    for (let element = 0; element < needs.length; element++) {
      this.penalty += this.current[element] = this.priced(element, 0, needs[element]);
    }
  }

  /** How far the penalty falls if the item is flipped: positive to add it, negative to drop it. */
  saving(item: number): number {
    const { starts, columns, probabilities } = this.residual.byItem;
    const { masks, current } = this;
    const { bits } = this.penalties;
    const sign = this.chosen[item] === 0 ? 1 : -1;
    const end = starts[item + 1];
    let saving = 0;
    this.steps += end - starts[item] + 1;
    if (sign > 0 && this.isProportional[item] === 1) {
      for (let at = starts[item]; at < end; at++)
        saving += probabilities[at] * current[columns[at]];
      return saving;
    }
    for (let at = starts[item]; at < end; at++) {
      const element = columns[at];
      const shortfall = this.shortfallWith(element, probabilities[at], sign);
      saving += current[element] - this.priced(element, masks[element] ^ bits[at], shortfall);
    }
    return saving;
  }

  /** Adds or drops the item, and returns its saving. */
  flip(item: number): number {
    const { byItem, costs, needs } = this.residual;
    const sign = this.chosen[item] === 0 ? 1 : -1;
    let saving = 0;
    for (let at = byItem.starts[item]; at < byItem.starts[item + 1]; at++) {
      const element = byItem.columns[at];
      const covers = byItem.probabilities[at];
      const mask = (this.masks[element] ^= this.penalties.bits[at]);
      const after = this.priced(element, mask, this.shortfallWith(element, covers, sign));
      saving += this.current[element] - after;
      this.current[element] = after;
      if (needs[element] > 1) {
        this.mean[element] += sign * covers;
        this.variance[element] += sign * covers * (1 - covers);
      } else if (covers === 1) {
        this.sure[element] += sign;
      } else {
        this.miss[element] *= sign > 0 ? 1 - covers : 1 / (1 - covers);
      }
    }
    this.chosen[item] ^= 1;
    this.cost += sign * costs[item];
    this.penalty -= saving;
    return saving;
  }

  /** The weight that the set is expected to leave uncovered. */
  missingWeight(): number {
    const { weights } = this.residual;
    let missing = 0;
    for (let element = 0; element < weights.length; element++) {
      missing += weights[element] * this.shortfallWith(element, 0, 1);
    }
    return missing;
  }

  members(): number[] {
    return membersOf(this);
  }

  /** The element's expected unmet need once an item that covers it is added (+1) or dropped (-1). */
  private shortfallWith(element: number, covers: number, sign: number): number {
    if (this.residual.needs[element] > 1) return this.demandShortfallWith(element, covers, sign);
    if (covers === 1) return this.sure[element] + sign > 0 ? 0 : this.miss[element];
    if (this.sure[element] > 0) return 0;
    return sign > 0 ? this.miss[element] * (1 - covers) : this.miss[element] / (1 - covers);
  }

  /** From the count's mean and variance alone, by a softplus that is close to the normal loss. */
  private demandShortfallWith(element: number, covers: number, sign: number): number {
    const gap = this.residual.needs[element] - this.mean[element] - sign * covers;
    const variance = this.variance[element] + sign * covers * (1 - covers);
    const width = 0.58 * Math.sqrt(Math.max(variance, 1e-12));
    return Math.max(gap, 0) + width * Math.log1p(Math.exp(-Math.abs(gap) / width));
  }

  private priced(element: number, mask: number, shortfall: number): number {
    const { prices, masks, curvature } = this.penalties;
    const linear = prices[masks * element + mask] * shortfall;
    return curvature === 0 ? linear : linear / (1 - curvature * Math.min(1, shortfall));
  }
}

function proportionalItems(
  { byItem: { starts }, needs }: Residual,
  { bits, curvature }: Penalties,
): Uint8Array {
  const flags = zeros(Uint8Array, starts.length - 1);
  if (curvature > 0 || needs.some((need) => need > 1)) return flags;
  for (let item = 0; item < flags.length; item++) {
    let tracked = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) tracked |= bits[at];
    flags[item] = Number(tracked === 0);
  }
  return flags;
}
