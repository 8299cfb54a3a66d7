import {
  checkArray,
  checkProbability,
  InputError,
  type Chance,
  type Distribution,
} from '@subcover/types';

/** Probabilities whose sum is this close to 1 are taken to sum to 1. */
const ROUNDING = 1e-9;

export interface FiniteOptions<Outcome> {
  /** The outcome that takes whatever probability is left over. Without it, none may be. */
  readonly otherwise?: Outcome;
}

/** One of a list of outcomes, each with its own probability. */
export function finite<Outcome>(
  chances: readonly Chance<Outcome>[],
  options: FiniteOptions<Outcome> = {},
): Distribution<Outcome> {
  checkArray('outcomes', chances);
  const support = completeSupport(chances, options);
  let sum = 0;
  const cumulative = support.map(({ probability }) => (sum += probability));
  return {
    sample(random) {
      const draw = random();
      let low = 0;
      let high = support.length - 1;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (draw < cumulative[middle]) high = middle;
        else low = middle + 1;
      }
      return support[low].outcome;
    },
    support: (limit) => (support.length <= limit ? support : undefined),
  };
}

function completeSupport<Outcome>(
  chances: readonly Chance<Outcome>[],
  options: FiniteOptions<Outcome>,
): Chance<Outcome>[] {
  let total = 0;
  chances.forEach(({ probability }, index) => {
    checkProbability(`outcome ${index + 1}`, probability);
    total += probability;
  });
  const support = chances.filter(({ probability }) => probability > 0);
  if (Math.abs(total - 1) <= ROUNDING) return support;

  const sum = `the probabilities sum to ${Number(total.toPrecision(12))}.`;
  if (total > 1) throw new InputError('outcomes', `${sum} Lower them to sum to 1.`);
  if (!('otherwise' in options)) {
    throw new InputError('outcomes', `${sum} Raise them to sum to 1, or give "otherwise".`);
  }
  return [...support, { outcome: options.otherwise as Outcome, probability: 1 - total }];
}
