// Coins are hashes, not draws: one is tossed when it is needed, and falls the same way every time.
import type { Random } from '@subcover/types';

const WORD = 2 ** 32;

/** The multiples of this, less their whole parts, spread as evenly as any can. */
export const GOLDEN = (Math.sqrt(5) - 1) / 2;

const STRIDE = (GOLDEN * WORD) | 0;

/** 32 random bits, which name a set of coins. */
export function keyFrom(random: Random): number {
  return (random() * WORD) | 0;
}

/** The key of one of a key's parts, by a mix in which each bit flips about half of the others. */
export function subkey(key: number, part: number): number {
  let bits = (key + Math.imul(part + 1, STRIDE)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A key as a number in [0, 1). */
export function uniform(key: number): number {
  return (key >>> 0) / WORD;
}

/** A coin with chance p is heads if this is below p. */
export function toss(key: number, part: number): number {
  return uniform(subkey(key, part));
}
