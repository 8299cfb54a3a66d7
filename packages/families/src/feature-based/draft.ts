import { copyOf, zeros, type CoverageTable, type Draft } from '@subcover/types';
import { Presence } from '../rows/presence.js';
import type { Features, FeatureTracker } from './tracker.js';

/** A risk is minus the log of the chance of getting none of a feature. This one is as good as sure. */
const SURE = 40;

/** A risk below this is what rounding leaves of the rows that were dropped. */
const ROUNDING = 1e-9;

/**
 * Takes each feature to get either nothing, or else its mean given that it gets something. That is
 * exact for sure items, and close for others, since a total of many rows lies near its mean.
 */
export class FeatureDraft implements Draft {
  value: number;
  private readonly presence: Presence;
  private readonly base: Float64Array;
  private readonly has: Uint8Array;
  /** By feature: what the members bring, and what it is expected to be worth with that. */
  private readonly means: Float64Array;
  private readonly risks: Float64Array;
  private readonly worths: Float64Array;
  /** The same for the change that is being priced, in the features that it touches. */
  private readonly change: { means: Float64Array; risks: Float64Array; features: number[] };

  constructor(
    private readonly features: Features,
    private readonly chances: CoverageTable,
    seen: FeatureTracker,
    readonly isEstimate: boolean,
  ) {
    const perFeature = (): Float64Array => zeros(Float64Array, seen.totals.length);
    this.value = seen.value;
    this.presence = new Presence(chances);
    this.base = copyOf(Float64Array, seen.totals);
    this.has = copyOf(Uint8Array, seen.has);
    [this.means, this.risks] = [perFeature(), perFeature()];
    this.worths = this.base.map((total) => features.worth(total));
    this.change = { means: perFeature(), risks: perFeature(), features: [] };
  }

  gain(item: number): number {
    return this.visit(item, 1, false);
  }

  loss(item: number): number {
    return -this.visit(item, -1, false);
  }

  add(item: number): void {
    this.value += this.visit(item, 1, true);
  }

  drop(item: number): void {
    this.value += this.visit(item, -1, true);
  }

  private visit(item: number, more: 1 | -1, keep: boolean): number {
    const { means, risks, worths, change } = this;
    const touched = this.price(item, more);
    let gain = 0;
    for (let at = 0; at < touched; at++) {
      const feature = change.features[at];
      const mean = means[feature] + change.means[feature];
      const risk = risks[feature] + change.risks[feature];
      const worth = this.worthOf(feature, mean, risk);
      gain += worth - worths[feature];
      change.means[feature] = change.risks[feature] = 0;
      if (keep) [means[feature], risks[feature], worths[feature]] = [mean, risk, worth];
    }
    if (keep) this.presence.attempts[item] += more;
    return gain;
  }

  /** Fills in `change`, and gives the number of features that it touches. */
  private price(item: number, more: 1 | -1): number {
    const { presence, change } = this;
    const { byItem } = this.chances;
    const { starts, columns, values } = this.features.amounts;
    let touched = 0;
    for (let pair = byItem.starts[item]; pair < byItem.starts[item + 1]; pair++) {
      const row = byItem.columns[pair];
      const before = presence.chanceOf(row);
      const after = presence.chanceOf(row, item, more);
      if (this.has[row] === 1 || after === before) continue;
      const risk = riskOf(after) - riskOf(before);
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const feature = columns[at];
        if (change.means[feature] === 0) change.features[touched++] = feature;
        change.means[feature] += (after - before) * values[at];
        change.risks[feature] += risk;
      }
    }
    return touched;
  }

  private worthOf(feature: number, mean: number, risk: number): number {
    const { worth } = this.features;
    const base = this.base[feature];
    if (risk < ROUNDING) return worth(base);
    if (risk > SURE - 1) return worth(base + Math.max(0, mean));
    const chance = -Math.expm1(-risk);
    return (1 - chance) * worth(base) + chance * worth(base + Math.max(0, mean) / chance);
  }
}

function riskOf(chance: number): number {
  return chance === 0 ? 0 : chance === 1 ? SURE : -Math.log1p(-chance);
}
