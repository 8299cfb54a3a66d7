import type { Random } from '@subcover/types';

export interface SolveOptions {
  /** Scales the work, which is counted in steps and never in seconds. Default: 1. */
  effort?: number;
  /** Default: a fixed stream, so that a call always gives the same answer. */
  random?: Random;
}

/** A Weyl sequence, scrambled by the finaliser of MurmurHash3. */
export function seededRandom(seed: number = 1): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
