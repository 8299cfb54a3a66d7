import { checkProbability, InputError, type Distribution } from '@subcover/types';

const NOTHING: readonly never[] = [];

/** Follows `working` with the given probability, and otherwise covers nothing. */
export function unreliable<Element>(
  working: Distribution<ArrayLike<Element>>,
  probability: number,
): Distribution<ArrayLike<Element>> {
  if (typeof working?.sample !== 'function')
    throw new InputError(
      'working',
      'give a distribution. For a list of elements, use allOrNothing.',
    );
  checkProbability('probability', probability);
  if (probability === 1) return working;
  return {
    sample: (random) => (random() < probability ? working.sample(random) : NOTHING),
    support(limit) {
      const chances = probability === 0 ? [] : working.support?.(limit - 1);
      if (chances === undefined || limit < 1) return undefined;
      return [
        ...chances.map((chance) => ({ ...chance, probability: chance.probability * probability })),
        { outcome: NOTHING, probability: 1 - probability },
      ];
    },
    elementChances() {
      const chances = working.elementChances?.();
      if (chances === undefined) return undefined;
      const probabilities = Array.from(chances.probabilities, (each) => each * probability);
      return { elements: chances.elements, probabilities };
    },
  };
}
