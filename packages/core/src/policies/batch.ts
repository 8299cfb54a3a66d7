// Batch mode: the "set framework" of Agarwal, Assadi and Khanna, Remark 1.1.

import {
  checkProbability,
  InputError,
  type History,
  type Instance,
  type Policy,
  type RandomSource,
} from '@subcover/types';
import { completeList } from '../forecast/forecast-order.js';
import { Forecaster } from '../forecast/forecast.js';
import { LazyList } from '../running/lazy-list.js';
import { historyOf } from '../state/history.js';
import { problemOf } from '../state/problem.js';
import { DEFAULT_CONFIDENCE, type RoundOptions } from './options.js';
import { sampleStops, type Sampling } from './stops.js';

/** An early round only needs its typical length, as later rounds make up for bad luck. */
const MEDIAN_SAMPLING: Sampling = { most: 31, least: 5, draws: 100_000 };

/** A chance of failure below this cannot be told from none by sampling. */
const LEAST_RISK = 1e-5;

/** The policy itself in sequence mode, and its batch form in batch mode. */
export function inMode<Outcome>(policy: Policy<Outcome>, options: RoundOptions): Policy<Outcome> {
  const { mode = 'sequence' } = options;
  if (mode === 'sequence') return policy;
  if (mode === 'batch') return inBatches(policy, options);
  throw new InputError('mode', `${JSON.stringify(mode)} is not known. Give sequence or batch.`);
}

export interface BatchOptions {
  readonly random: RandomSource;
  /** The least chance of reaching the target. Default 0.95. */
  readonly confidence?: number;
}

/**
 * Turns each of a policy's lists into a batch. An early round takes the head that reaches its stop
 * value half of the time, or the whole list if it has no stop value. The last takes the shortest
 * head that gives the confidence, or as much of it as can be had.
 */
export function inBatches<Outcome>(
  policy: Policy<Outcome>,
  options: BatchOptions,
): Policy<Outcome> {
  const { instance, rounds } = policy;
  if (rounds === null) {
    throw new InputError(
      `policy ${policy.name}`,
      'it tries one item at a time, so it has no batch mode.',
    );
  }
  const lastBatch = lastBatchRule(instance, options);
  return {
    name: policy.name,
    instance,
    rounds,
    nextRound(history) {
      const { items, stopAt } = policy.nextRound(history);
      if (history.rounds.length + 1 >= rounds) {
        return {
          items: withoutNeedless(instance, history, lastBatch(history, items)),
          stopAt: null,
        };
      }
      if (stopAt === null) return { items, stopAt };
      const list = new LazyList(items);
      const random = options.random.derive('batches').stream(history.rounds.length);
      const { lengths } = sampleStops(instance, history, list, stopAt, MEDIAN_SAMPLING, random);
      return { items: list.head(lengths[lengths.length >> 1] ?? Infinity), stopAt: null };
    },
  };
}

function lastBatchRule<Outcome>(
  instance: Instance<Outcome>,
  { random, confidence = DEFAULT_CONFIDENCE }: BatchOptions,
): (history: History<Outcome>, items: Iterable<number>) => number[] {
  checkProbability('confidence', confidence);
  if (confidence === 0) throw new InputError('confidence', 'give a number above 0, such as 0.95.');
  const { target } = problemOf(instance);
  const risk = 1 - confidence;

  return (history, items) => {
    const list = new LazyList(items);
    if (risk < LEAST_RISK) return list.head(Infinity);
    // A first round is planned once, so it can afford more samples, and no later luck evens out its error.
    const isFirst = history.rounds.length === 0;
    const stream = random.derive('batches').stream(history.rounds.length);
    const sampling = samplingFor(risk, isFirst);
    const { lengths, samples } = sampleStops(instance, history, list, target, sampling, stream);
    if (lengths.length === 0) return list.head(Infinity);

    // Runs that were doomed before the last round use up some of the risk, so the rest get less.
    const reachable = Math.min(
      lengths.length / samples,
      isFirst ? 1 : chanceOfReach(instance, random),
    );
    const share = Math.min(1, confidence / reachable);
    const margin = (isFirst ? 2.5 : 1) * Math.sqrt((confidence * risk) / samples);
    const rank = Math.ceil((share + margin) * lengths.length);
    return list.head(lengths[Math.min(rank, lengths.length) - 1]);
  };
}

/** A sure item late in a list can leave nothing for the unsure ones before it to add. */
function withoutNeedless<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  batch: readonly number[],
): number[] {
  const problem = problemOf(instance);
  const surely = history.seen.clone();
  const sure = new Set<number>();
  for (const item of batch) {
    const only = problem.distribution(item).support?.(1);
    if (only === undefined) continue;
    surely.add(only[0].outcome);
    sure.add(item);
  }
  const isDone = problem.reaches(surely.value);
  return batch.filter((item) => sure.has(item) || (!isDone && problem.mayGain(surely, item)));
}

function samplingFor(risk: number, isFirst: boolean): Sampling {
  const most = Math.ceil(Math.max(200, 15 / risk));
  const least = Math.ceil(Math.max(30, 3 / risk));
  return isFirst ? { most: 20 * most, least, draws: 1_000_000 } : { most, least, draws: 10_000 };
}

const chancesOfReach = new WeakMap<RandomSource, WeakMap<object, number>>();

/** A cautious estimate of the chance that trying everything reaches the target. */
function chanceOfReach<Outcome>(instance: Instance<Outcome>, random: RandomSource): number {
  const known = chancesOfReach.get(random) ?? new WeakMap<object, number>();
  chancesOfReach.set(random, known);
  const chance = known.get(instance) ?? estimateReach(instance, random);
  known.set(instance, chance);
  return chance;
}

function estimateReach<Outcome>(instance: Instance<Outcome>, random: RandomSource): number {
  const problem = problemOf(instance);
  const start = historyOf(instance);
  if (problem.reaches(problem.floor(start.seen, start.tried))) return 1;
  const list = new LazyList(completeList(new Forecaster(instance, random), start));
  const sampling = { most: 4000, least: 50, draws: 1_000_000 };
  const stream = random.derive('reach').stream(0);
  const { lengths, samples } = sampleStops(instance, start, list, problem.target, sampling, stream);
  const chance = lengths.length / samples;
  return Math.max(0, chance - Math.sqrt((chance * (1 - chance)) / samples));
}
