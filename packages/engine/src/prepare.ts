import type { Trials } from '@subcover/core';
import type { CoverageModel } from '@subcover/io/model';
import { checkCount, type History, type Policy, type RandomSource } from '@subcover/types';
import { checkTrials, choiceOf, type Covered, type PolicyOptions } from './options.js';
import { policyOf } from './setting/policies.js';
import { inSession } from './work/session.js';

/** `new Simulator(policy, { worlds, history }).play(n)` is trial n of `plan` and `compare`. */
export interface PreparedPolicy {
  readonly policy: Policy<Covered>;
  readonly worlds: RandomSource;
  readonly history: History<Covered>;
}

/** The policy that `plan` follows with these options, tuned, and the worlds that it is tried in. */
export async function preparePolicy(
  model: CoverageModel,
  options: PolicyOptions = {},
): Promise<PreparedPolicy> {
  const choice = choiceOf(options.policy, options.rounds);
  return inSession(model, options, async (session) => {
    const { situation } = session;
    const policy = policyOf(situation, await session.tune(choice));
    return { policy, worlds: situation.worlds, history: situation.history };
  });
}

export interface TrialRangeOptions extends PolicyOptions {
  /** The number of the first trial, from 0. */
  readonly from: number;
  /** The number after the last trial's. */
  readonly to: number;
}

/** Some of the trials of `plan` and `compare`. `mergeTrials` joins ranges into exactly one run. */
export async function runTrials(model: CoverageModel, options: TrialRangeOptions): Promise<Trials> {
  const { from, to } = options;
  const choice = choiceOf(options.policy, options.rounds);
  checkCount('from', from, 0);
  checkCount('to', to, from + 1);
  checkTrials('to', to - from);
  return inSession(model, options, async (session) => {
    session.meter.expectTrials(to - from);
    return session.trials(await session.tune(choice), from, to);
  });
}
