import type { Distribution } from '@subcover/types';

const SEARCHED_SUPPORT = 256;

/**
 * A copy of a collection, which its owner may fill again for the next try. One of the
 * distribution's own outcomes stays itself, since a function may tell outcomes apart by identity.
 */
export function keptOutcome<Outcome>(
  outcome: Outcome,
  distribution: Distribution<Outcome>,
): Outcome {
  const own = distribution
    .support?.(SEARCHED_SUPPORT)
    ?.some((chance) => chance.outcome === outcome);
  if (own) return outcome;
  if (Array.isArray(outcome)) return outcome.slice() as Outcome;
  if (outcome instanceof Set) return new Set(outcome) as Outcome;
  if (outcome instanceof Map) return new Map(outcome) as Outcome;
  const isTyped = ArrayBuffer.isView(outcome) && !(outcome instanceof DataView);
  // A Buffer's own `slice` shares its memory.
  return isTyped ? (Uint8Array.prototype.slice.call(outcome) as Outcome) : outcome;
}
