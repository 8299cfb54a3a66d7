import type { Trials } from '@subcover/core';
import { roundOf } from '@subcover/core/internal';
import type { Covered } from '@subcover/model';
import { checkCount, type History, type Policy, type RandomSource } from '@subcover/types';
import { DEFAULTS, type PolicyOptions } from './options.js';
import type { PolicyChoice } from './policies/list.js';
import type { PolicyName } from './policies/names.js';
import { Remarks } from './remarks.js';
import { checkTrials } from './request/check.js';
import { openRequest } from './request/open.js';
import { policyOf, soleSpec } from './request/policy.js';
import type { Source } from './request/setup.js';
import { withScheduler } from './work/scheduler.js';

/**
 * `new Simulator(policy, { worlds, history }).play(n)` is trial n of `plan` and `compare`, where
 * their figures come from trials of a model.
 */
export interface PreparedPolicy<Outcome = Covered> {
  readonly policy: Policy<Outcome>;
  readonly worlds: RandomSource;
  readonly history: History<Outcome>;
}

/** The policy that `plan` follows with these options, tuned, and the worlds that it is tried in. */
export async function preparePolicy<Outcome = Covered>(
  source: Source<Outcome>,
  options: PolicyOptions<Outcome, PolicyChoice<Outcome>> = {},
): Promise<PreparedPolicy<Outcome>> {
  const setup = await openRequest(source, options, new Remarks(options.onWarning), [
    options.policy ?? DEFAULTS.policy,
  ]);
  const spec = soleSpec(setup, options.rounds);
  const own = policyOf(
    setup,
    await withScheduler(setup, options, (scheduler) => scheduler.tune(spec)),
  );
  const { name, instance, rounds } = own;
  const policy: Policy<Outcome> = {
    name,
    instance,
    rounds,
    nextRound: (history) => roundOf(own, history),
  };
  return { policy, worlds: setup.worlds, history: setup.history };
}

export interface TrialRangeOptions<Outcome = Covered, Choice = PolicyName> extends PolicyOptions<
  Outcome,
  Choice
> {
  /** The number of the first trial, from 0. */
  readonly from: number;
  /** The number after the last trial's. */
  readonly to: number;
}

/** Some of the trials of `plan` and `compare`. `mergeTrials` joins ranges into exactly one run. */
export async function runTrials<Outcome = Covered>(
  source: Source<Outcome>,
  options: TrialRangeOptions<Outcome, PolicyChoice<Outcome>>,
): Promise<Trials> {
  const { from, to } = options;

  checkCount('from', from, 0);
  checkCount('to', to, from + 1);
  checkTrials('to', to - from);
  const setup = await openRequest(source, options, new Remarks(options.onWarning), [
    options.policy ?? DEFAULTS.policy,
  ]);
  const spec = soleSpec(setup, options.rounds);
  return withScheduler(setup, options, async (scheduler) => {
    scheduler.expectTrials(to - from);
    return scheduler.trials(await scheduler.tune(spec), from, to);
  });
}
