import { InputError, type Instance, type Item } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { problemOf } from './problem.js';

export interface SureItemOptions<Outcome> {
  /** An outcome that reaches the target by itself. */
  readonly outcome: Outcome;
  /** Default `fallback`. */
  readonly id?: string;
  /** Default: more than all the other items together. */
  readonly cost?: number;
}

/** Adds the sure, dear item of the paper's footnote 3, so that the target is always reached. */
export function withSureItem<Outcome>(
  instance: Instance<Outcome>,
  options: SureItemOptions<Outcome>,
): Instance<Outcome> {
  checkSpelling(options, ['outcome', 'id', 'cost']);
  const { outcome, id = 'fallback', cost } = options;
  const problem = problemOf(instance);
  const { objective, items } = instance;
  if (!problem.reaches(objective.tracker().gain(outcome))) {
    throw new InputError('outcome', 'it falls short of the target. Give one that reaches it.');
  }
  if (instance.worlds !== undefined) {
    throw new InputError(
      'worlds',
      'they would not know the sure item. Add it to every run instead.',
    );
  }
  const item: Item<Outcome> = {
    id,
    cost:
      cost ??
      problem.charges.reduce(
        (sum, each, at) => sum + each * problem.attempts[at],
        problem.costUnit,
      ),
    distribution: {
      sample: () => outcome,
      support: (limit) => (limit >= 1 ? [{ outcome, probability: 1 }] : undefined),
    },
  };
  return {
    ...instance,
    items: {
      length: items.length + 1,
      at: (index) => (index === items.length ? item : items.at(index)),
    },
    target: problem.target,
    alwaysReachable: true,
  };
}
