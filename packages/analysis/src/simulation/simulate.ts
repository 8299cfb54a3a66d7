import { Simulator, type SimulatorOptions, type Trials } from '@subcover/core';
import { checkCount, InputError, type Policy } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import type { Interval } from './interval.js';
import { pairedDifference, summarize, type Summary } from './summarize.js';

export interface SimulateOptions<Outcome> extends SimulatorOptions<Outcome> {
  /** Default 1,000. */
  readonly trials?: number;
}

export interface PairedSummary extends Summary {
  readonly policy: string;
  readonly rounds: number | null;
  /** Its cost less the first policy's in the same worlds, which cancels much of the luck. */
  readonly difference: Interval;
}

/** What following a policy costs from here on. */
export function simulate<Outcome>(
  policy: Policy<Outcome>,
  options: SimulateOptions<Outcome>,
): Summary {
  return summarize(runTrials(policy, options));
}

/** Simulates each policy in the same worlds, and measures it against the first. */
export function comparePolicies<Outcome>(
  policies: readonly Policy<Outcome>[],
  options: SimulateOptions<Outcome>,
): PairedSummary[] {
  const stranger = policies.find(({ instance }) => instance !== policies[0].instance);
  if (stranger !== undefined) {
    const problem = 'it is for another instance. Make every policy from the same one.';
    throw new InputError(`policy ${stranger.name}`, problem);
  }
  const runs = policies.map((policy) => runTrials(policy, options));
  return policies.map(({ name, rounds }, at) => ({
    policy: name,
    rounds,
    ...summarize(runs[at]),
    difference: pairedDifference(runs[at], runs[0]),
  }));
}

function runTrials<Outcome>(policy: Policy<Outcome>, options: SimulateOptions<Outcome>): Trials {
  checkSpelling(options, ['worlds', 'trials', 'history']);
  const { trials = 1000 } = options;
  checkCount('trials', trials);
  return new Simulator(policy, options).run(0, trials);
}
