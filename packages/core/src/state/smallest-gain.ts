import type { Distribution, Instance, Random } from '@subcover/types';
import { fixedStream } from '@subcover/types/internal';

const PROBED_ITEMS = 256;
const PROBED_OUTCOMES = 8;

/** A gain below this share of the value is rounding. */
const ROUNDING = 1e-9;

/**
 * For a function that does not state its smallest gain: the smallest met in one pass over some of
 * the items, or undefined if none gained. It depends on the instance alone, and scales with it.
 */
export function estimateSmallestGain<Outcome>({
  objective,
  items,
}: Instance<Outcome>): number | undefined {
  const nothing = objective.tracker();
  const seen = objective.tracker();
  const random = fixedStream();
  const stride = Math.ceil(items.length / PROBED_ITEMS);
  const gains: number[] = [];
  for (let index = 0; index < items.length; index += stride) {
    const item = items.at(index);
    const source = objective.needsItems ? index : undefined;
    for (const outcome of item ? someOutcomes(item.distribution, random) : []) {
      const gain = seen.gain(outcome, source);
      gains.push(gain, nothing.gain(outcome, source));
      if (gain > 0) seen.add(outcome, source);
    }
  }
  const positive = gains.filter((gain) => gain > ROUNDING * seen.value);
  return positive.length > 0 ? Math.min(...positive) : undefined;
}

export function someOutcomes<Outcome>(
  distribution: Distribution<Outcome>,
  random: Random,
): Outcome[] {
  return (
    distribution.support?.(PROBED_OUTCOMES)?.map(({ outcome }) => outcome) ??
    Array.from({ length: PROBED_OUTCOMES }, () => distribution.sample(random))
  );
}
