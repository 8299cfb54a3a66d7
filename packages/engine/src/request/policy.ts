import { optimalPolicy } from '@subcover/analysis';
import { greedyPolicy, reducePolicy, scorePolicy } from '@subcover/core';
import { tunedPolicy, type TunedOptions, type Tuning } from '@subcover/planner';
import type { Policy } from '@subcover/types';
import type { Setup } from './setup.js';

export const POLICIES = ['tuned', 'score', 'reduce', 'greedy', 'optimal'] as const;

export type PolicyName = (typeof POLICIES)[number];

/** A policy and its rounds, which are null if it re-plans after every item. */
export interface PolicySpec {
  readonly policy: PolicyName;
  readonly rounds: number | null;
}

/** One that any thread can make at once. Without a tuning, `tuned` would tune itself first. */
export interface TunedSpec extends PolicySpec {
  readonly tuning?: Tuning;
}

export function roundOptions<Outcome>(
  { request, random }: Setup<Outcome>,
  rounds: number,
): TunedOptions {
  const { mode, confidence, effort, baselineEffort } = request;
  return { rounds, random, mode, confidence, effort, baselineEffort };
}

export function policyOf<Outcome>(
  setup: Setup<Outcome>,
  { policy, rounds, tuning }: TunedSpec,
): Policy<Outcome> {
  const { instance, history, random } = setup;
  if (policy === 'optimal') return optimalPolicy(instance, { history });
  if (rounds === null) return greedyPolicy(instance, { random });
  const options = roundOptions(setup, rounds);
  if (policy === 'tuned') return tunedPolicy(instance, { ...options, tuning });
  return (policy === 'score' ? scorePolicy : reducePolicy)(instance, options);
}
