// Batch mode: the "set framework" of Agarwal, Assadi and Khanna, Remark 1.1.

import {
  checkProbability,
  InputError,
  type History,
  type Instance,
  type Policy,
  type RandomSource,
} from '@subcover/types';
import { evidenceOf } from '../evidence/evidence-of.js';
import { Forecaster } from '../forecast/forecast.js';
import { goalOf } from '../goal/goal-of.js';
import { DEFAULT_CONFIDENCE, type RoundOptions } from '../policies/options.js';
import { LazyList } from '../running/lazy-list.js';
import type { Meter } from '../state/meter.js';
import { problemOf, type Problem } from '../state/problem.js';
import { calibrate, type Calibration } from './calibration.js';
import { ROUNDING } from './cutter.js';
import { earlyBatch } from './early-batches.js';
import { LastBatch } from './last-batch.js';

export interface BatchOptions {
  readonly random: RandomSource;
  /** The least chance of reaching the target. Default 0.95. */
  readonly confidence?: number;
  /** Is charged for the work of choosing last batches. */
  readonly meter?: Meter;
  /** Quicker last batches, with a wider margin, for comparing many policies. */
  readonly isRough?: boolean;
}

/** Makes the same policy for another instance. With it, batches are calibrated on a log's held-out runs. */
export type Fit<Outcome> = (instance: Instance<Outcome>) => Policy<Outcome>;

/** The policy itself in sequence mode, and its batch form in batch mode. */
export function inMode<Outcome>(
  policy: Policy<Outcome>,
  options: RoundOptions & BatchOptions,
  fit?: Fit<Outcome>,
): Policy<Outcome> {
  const { mode = 'sequence' } = options;
  if (mode === 'sequence') return policy;
  if (mode === 'batch') return inBatches(policy, options, fit);
  throw new InputError('mode', `${JSON.stringify(mode)} is not known. Give sequence or batch.`);
}

/**
 * Turns each of a policy's lists into a batch. An early round takes the head that reaches its stop
 * value half of the time, or the whole list if it has no stop value. The last takes the cheapest
 * set that it finds to give the confidence, or as much of it as can be had.
 */
export function inBatches<Outcome>(
  policy: Policy<Outcome>,
  options: BatchOptions,
  fit?: Fit<Outcome>,
): Policy<Outcome> {
  const { instance, rounds } = policy;
  if (rounds === null) {
    throw new InputError(
      `policy ${policy.name}`,
      'it tries one item at a time, so it has no batch mode.',
    );
  }
  const lastBatch = lastBatchRule(instance, options, fit);
  return {
    name: policy.name,
    instance,
    rounds,
    nextRound(history) {
      if (history.rounds.length + 1 < rounds) return earlyBatch(policy, history, options.random);
      const list = new LazyList(policy.nextRound(history).items);
      return { items: lastBatch(history, list), stopAt: null };
    },
  };
}

function lastBatchRule<Outcome>(
  instance: Instance<Outcome>,
  { random, confidence = DEFAULT_CONFIDENCE, meter = { spent: 0 }, isRough }: BatchOptions,
  fit: Fit<Outcome> | undefined,
): (history: History<Outcome>, list: LazyList) => Iterable<number> {
  checkProbability('confidence', confidence);
  if (confidence === 0) throw new InputError('confidence', 'give a number above 0, such as 0.95.');
  const problem = problemOf(instance);
  const goal = goalOf(problem);
  // Where more value is always wanted, a limit alone ends the list.
  if (goal.isOpenEnded) return (_, list) => list;
  const modelled = new LastBatch(new Forecaster(instance, random), confidence, meter, isRough);
  const isCalibrated = evidenceOf(problem).basis === 'held-out-runs';
  if (goal.ranksBy === 'value') {
    return (history, list) => {
      const { items, chance } = modelled.head(history, list);
      return !isCalibrated && chance >= confidence - ROUNDING ? items : list;
    };
  }
  if (!isCalibrated || fit === undefined) return (history, list) => modelled.choose(history, list);

  let calibration: Calibration | undefined;
  return (history, list) => {
    const { stretch, isSupported } = (calibration ??= calibrate(instance, {
      fit,
      confidence,
      random,
    }));
    const { cost, usualCost } = modelled.head(history, list);
    const stretched = stretch * Math.max(usualCost, problem.costUnit);
    return headFor(problem, list, isSupported ? stretched : Math.max(stretched, cost));
  };
}

/** The longest head that costs at most this much, but never an empty one. */
function headFor<Outcome>({ costs }: Problem<Outcome>, list: LazyList, most: number): number[] {
  let length = 0;
  for (let cost = 0; list.at(length) >= 0; length++) {
    cost += costs[list.at(length)];
    if (cost > most * (1 + ROUNDING)) break;
  }
  return list.head(Math.max(1, length));
}
