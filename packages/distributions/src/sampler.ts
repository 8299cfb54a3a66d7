import type { Distribution, Random } from '@subcover/types';

/** Outcomes from your own code, which must take all of its randomness from `random`. */
export function sampler<Outcome>(sample: (random: Random) => Outcome): Distribution<Outcome> {
  return { sample };
}
