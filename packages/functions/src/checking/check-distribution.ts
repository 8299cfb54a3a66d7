import { checkCount, type Chance, type Distribution, type ElementChances } from '@subcover/types';
import { Judge } from './judge.js';
import { DEFAULT_SEED, type CheckOptions } from './options.js';
import { show } from './show.js';

const LARGEST_SUPPORT = 4096;

/** How many samples are drawn a second time, to see that they repeat. */
const REPEATED_SAMPLES = 200;

export interface DistributionCheckOptions<Outcome> extends CheckOptions {
  /** Default 10,000. More find smaller errors in the probabilities. */
  readonly samples?: number;
  /** Text that is equal just for equal outcomes. Default: their contents, with lists in order. */
  readonly keyOf?: (outcome: Outcome) => string;
}

/**
 * Holds a distribution to its contract: samples depend on the stream alone, and agree with its
 * support and its element chances. Throws a `ConformanceError` at the first fault.
 */
export function checkDistribution<Outcome>(
  distribution: Distribution<Outcome>,
  options: DistributionCheckOptions<Outcome>,
): void {
  const { randomSource, seed = DEFAULT_SEED, samples = 10_000, keyOf = show } = options;
  checkCount('samples', samples);
  const judge = new Judge(seed);
  const source = randomSource(seed).derive('samples');
  const draw = (at: number): Outcome => distribution.sample(source.stream(at));
  const drawn = Array.from({ length: samples }, (_, at) => draw(at));

  // Backwards, so that a sampler with a counter or a reused buffer cannot keep in step.
  const keys = drawn.map((outcome) => keyOf(outcome));
  for (let at = Math.min(samples, REPEATED_SAMPLES) - 1; at >= 0; at--) {
    const again = keyOf(draw(at));
    if (again !== keys[at]) judge.fail(`one stream gave both ${keys[at]} and ${again}`);
  }

  const support = checkedSupport(judge, distribution);
  if (support !== undefined) {
    const stated = tally(support.map(({ outcome, probability }) => [keyOf(outcome), probability]));
    checkFrequencies(judge, stated, keys, samples, (key) => `the outcome ${key}`);
  }
  const chances = distribution.elementChances?.();
  if (chances !== undefined) checkElements(judge, chances, drawn, support);
}

function checkedSupport<Outcome>(
  judge: Judge,
  distribution: Distribution<Outcome>,
): readonly Chance<Outcome>[] | undefined {
  const support = distribution.support?.(LARGEST_SUPPORT);
  if (support === undefined) return undefined;
  if (!support.every(({ probability }) => probability > 0)) {
    judge.fail('the support has an outcome whose probability is not above 0');
  }
  const total = support.reduce((sum, { probability }) => sum + probability, 0);
  judge.equal("the sum of the support's probabilities", total, 1);
  for (const limit of [0, 1, support.length - 1, support.length]) {
    const length = distribution.support?.(limit)?.length;
    const expected = support.length <= limit ? support.length : undefined;
    if (length !== expected) judge.fail(`support(${limit})?.length is ${length}, not ${expected}`);
  }
  return support;
}

function checkElements(
  judge: Judge,
  { elements, probabilities }: ElementChances,
  drawn: readonly unknown[],
  support: readonly Chance<unknown>[] | undefined,
): void {
  const stated = new Map(Array.from(elements, (element, at) => [element, probabilities[at]]));
  if (stated.size !== elements.length || stated.size !== probabilities.length) {
    judge.fail('elementChances does not give each element once, with one probability');
  }
  const nameOf = (element: unknown): string => `the element ${show(element)}`;
  const elementsOf = (outcome: unknown): unknown[] => [
    ...new Set(Array.from(outcome as ArrayLike<unknown>)),
  ];
  for (const [element, probability] of stated) {
    judge.atMost(`the chance of ${nameOf(element)}`, probability, 1);
  }
  checkFrequencies(judge, stated, drawn.flatMap(elementsOf), drawn.length, nameOf);
  if (support === undefined) return;
  const exact = tally(
    support.flatMap(({ outcome, probability }) =>
      elementsOf(outcome).map((element): [unknown, number] => [element, probability]),
    ),
  );
  for (const element of new Set([...stated.keys(), ...exact.keys()])) {
    const what = `the chance of ${nameOf(element)}, against the support,`;
    judge.equal(what, stated.get(element) ?? 0, exact.get(element) ?? 0);
  }
}

function checkFrequencies<Key>(
  judge: Judge,
  stated: ReadonlyMap<Key, number>,
  met: readonly Key[],
  samples: number,
  nameOf: (key: Key) => string,
): void {
  const hits = tally(met.map((key) => [key, 1]));
  for (const key of new Set([...hits.keys(), ...stated.keys()])) {
    judge.frequency(nameOf(key), hits.get(key) ?? 0, samples, stated.get(key) ?? 0);
  }
}

function tally<Key>(amounts: readonly (readonly [Key, number])[]): Map<Key, number> {
  const sums = new Map<Key, number>();
  for (const [key, amount] of amounts) sums.set(key, (sums.get(key) ?? 0) + amount);
  return sums;
}
