import { checkCount, InputError, type Random, type SubmodularFunction } from '@subcover/types';
import { FallingValueError, type ValueOf } from '../custom.js';
import { breachOf, type Example, type Law } from './laws.js';
import { DEFAULT_SEED, type CheckOptions } from './options.js';

const HEADINGS: Record<Law, string> = {
  zero: 'Does not start at 0',
  monotone: 'Not monotone',
  order: 'Depends on the order',
  submodular: 'Not submodular',
};

export interface LawOptions<Outcome> extends CheckOptions {
  /** The outcomes to combine, or a function that draws one. The same one may be used twice. */
  readonly outcomes: readonly Outcome[] | ((random: Random) => Outcome);
  /** How many random lists of outcomes to try. Default 200. */
  readonly lists?: number;
  /** The length of each list. Default 12. */
  readonly length?: number;
}

export interface Violation<Outcome> extends Example<Outcome> {
  readonly law: Law;
  readonly message: string;
}

/**
 * Searches at random for outcomes on which a function is not monotone, is not submodular, depends
 * on their order or does not start at 0, and shrinks them. Finding none proves nothing.
 */
export function findViolation<Outcome>(
  subject: SubmodularFunction<Outcome> | ValueOf<Outcome>,
  options: LawOptions<Outcome>,
): Violation<Outcome> | undefined {
  const { seed = DEFAULT_SEED } = options;
  const f = (outcomes: readonly Outcome[]): number => valueOf(subject, outcomes);
  for (const [law, example] of examples(options)) {
    if (breachOf(law, f, example) === undefined) continue;
    const small = shrink(example, (smaller) => breachOf(law, f, smaller) !== undefined);
    const message = `${HEADINGS[law]}: ${breachOf(law, f, small)} (seed ${seed}).`;
    return { law, ...small, message };
  }
  return undefined;
}

/** Any breach shows between neighbouring heads of some list, so those are all that is tried. */
function* examples<Outcome>(options: LawOptions<Outcome>): Generator<[Law, Example<Outcome>]> {
  const { outcomes, randomSource, seed = DEFAULT_SEED, lists = 200, length = 12 } = options;
  checkCount('lists', lists);
  checkCount('length', length);
  if (typeof outcomes !== 'function' && outcomes.length === 0) {
    throw new InputError('outcomes', 'there are none. Give at least one.');
  }
  const random = randomSource(seed).derive('laws').stream(0);
  const draw = (): Outcome =>
    typeof outcomes === 'function'
      ? outcomes(random)
      : outcomes[Math.floor(random() * outcomes.length)];

  yield ['zero', { seen: [], added: [] }];
  for (let list = 0; list < lists; list++) {
    const last = draw();
    for (let seen: Outcome[] = []; seen.length < length;) {
      const next = draw();
      yield ['monotone', { seen, added: [next] }];
      yield ['monotone', { seen: [...seen, next], added: [last] }];
      yield ['order', { seen, added: [next, last] }];
      yield ['submodular', { seen, added: [next, last] }];
      seen = [...seen, next];
    }
  }
}

/** Drops earlier outcomes until none can go. */
function shrink<Outcome>(
  example: Example<Outcome>,
  fails: (example: Example<Outcome>) => boolean,
): Example<Outcome> {
  const { seen, added } = example;
  const smaller = [[], ...seen.map((_, at) => seen.toSpliced(at, 1))]
    .map((fewer) => ({ seen: fewer, added }))
    .find((candidate) => candidate.seen.length < seen.length && fails(candidate));
  return smaller === undefined ? example : shrink(smaller, fails);
}

function valueOf<Outcome>(
  subject: SubmodularFunction<Outcome> | ValueOf<Outcome>,
  outcomes: readonly Outcome[],
): number {
  if (typeof subject === 'function') return subject([...outcomes]);
  const tracker = subject.tracker();
  try {
    for (const outcome of outcomes) tracker.add(outcome);
    return tracker.value;
  } catch (error) {
    if (error instanceof FallingValueError) return tracker.value - (error.before - error.after);
    throw error;
  }
}
