import type { Random } from '../random.js';

/** Park and Miller's generator, for estimates that must not change with the seed. */
export function fixedStream(): Random {
  const modulus = 2 ** 31 - 1;
  let state = 2 ** 29;
  return () => (state = (state * 48271) % modulus) / modulus;
}
