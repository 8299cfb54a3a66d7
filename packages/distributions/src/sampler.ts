import type { Distribution, Random } from '@subcover/types';
import { checkFunction } from '@subcover/types/internal';

/** Outcomes from your own code, which must take all of its randomness from `random`. */
export function sampler<Outcome>(sample: (random: Random) => Outcome): Distribution<Outcome> {
  checkFunction('sample', sample);
  return { sample };
}
