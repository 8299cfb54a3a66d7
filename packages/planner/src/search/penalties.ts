import { copyOf, zeros } from '@subcover/types';
import type { Residual } from './residual.js';

/**
 * What it costs to leave an element short after this round. The price may depend on which of the
 * element's cheapest items the round spends, since those are no longer there for the repair.
 */
export interface Penalties {
  /** `prices[masks * element + mask]`, where the mask has a bit for each such item spent. */
  readonly prices: Float32Array;
  readonly masks: number;
  /** For each entry of the residual's rows, its bit in its element's mask, or 0. */
  readonly bits: Uint8Array;
  /** From 0, where a miss is priced in proportion to its chance, toward 1, where a sure one is barred. */
  readonly curvature: number;
}

/** The weight left uncovered. */
export function byWeight({ weights, byItem }: Residual): Penalties {
  const bits = zeros(Uint8Array, byItem.columns.length);
  return { prices: copyOf(Float32Array, weights), masks: 1, bits, curvature: 0 };
}

/** Close to minus the log of the chance that every element is covered, but finite. */
export function byChanceOfFinishing({ weights, byItem }: Residual): Penalties {
  const bits = zeros(Uint8Array, byItem.columns.length);
  return { prices: zeros(Float32Array, weights.length).fill(1), masks: 1, bits, curvature: 0.9 };
}
