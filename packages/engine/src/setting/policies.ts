import { optimalPolicy, type Optimum } from '@subcover/analysis';
import { greedyPolicy, reducePolicy, scorePolicy } from '@subcover/core';
import { tunedPolicy, type TunedOptions, type Tuning } from '@subcover/planner';
import type { Policy, Round } from '@subcover/types';
import type { Choice, Covered } from '../options.js';
import { hopelessnessTest } from '../reach/hopeless.js';
import type { Situation } from './situation.js';

/** A choice that needs no more tuning. */
export interface Recipe extends Choice {
  readonly tuning?: Tuning;
}

const optima = new WeakMap<Situation, Optimum<Covered>>();

/** The best fully adaptive policy, with its cost when required items are free. */
export function optimumOf(situation: Situation): Optimum<Covered> {
  const { prepaid, history } = situation;
  const optimum = optima.get(situation) ?? optimalPolicy(prepaid, { history });
  optima.set(situation, optimum);
  return optimum;
}

export function roundOptions({ setting, random }: Situation, rounds: number): TunedOptions {
  const { mode, confidence, effort } = setting;
  return { rounds, random, mode, confidence, effort };
}

/** The policy that a user of `plan` follows: required items come first, and a lost cause ends. */
export function policyOf(situation: Situation, recipe: Recipe): Policy<Covered> {
  const policy = plainPolicy(situation, recipe);
  const { instance, setting } = situation;
  const isHopeless = hopelessnessTest(situation);
  return {
    name: policy.name,
    instance,
    rounds: policy.rounds,
    nextRound(history) {
      if (isHopeless(history)) return { items: [], stopAt: null };
      const waiting = setting.required.filter((item) => history.tried[item] === 0);
      if (waiting.length === 0) return policy.nextRound(history);
      const round: Round =
        policy.rounds === null ? { items: [], stopAt: setting.target } : policy.nextRound(history);
      return {
        items: headedBy(waiting, round.items),
        stopAt: round.stopAt,
        required: waiting.length,
      };
    },
  };
}

function plainPolicy(situation: Situation, { policy, rounds, tuning }: Recipe): Policy<Covered> {
  const { prepaid, random } = situation;
  if (policy === 'optimal') return optimumOf(situation);
  if (rounds === null) return greedyPolicy(prepaid, { random });
  const options = roundOptions(situation, rounds);
  if (policy === 'tuned') return tunedPolicy(prepaid, { ...options, tuning });
  return (policy === 'score' ? scorePolicy : reducePolicy)(prepaid, options);
}

function* headedBy(head: readonly number[], rest: Iterable<number>): Generator<number, void> {
  yield* head;
  const listed = new Set(head);
  for (const item of rest) if (!listed.has(item)) yield item;
}
