import { historyOf, inBatches } from '@subcover/core';
import { checkCount, InputError, PolicyError, type Mode, type Policy } from '@subcover/types';
import { DEFAULTS } from '../options.js';
import type { PolicyContext, PolicyMaker, Tuned } from '../policies/maker.js';
import type { PolicyName } from '../policies/names.js';
import { rationed } from '../policies/rationed/maker.js';
import { scheduled } from '../policies/schedule/maker.js';
import type { Setup } from './setup.js';

/** A policy and its rounds, which are null if it re-plans after every item. */
export interface PolicySpec {
  readonly policy: PolicyName;
  readonly rounds: number | null;
}

/** One that any thread can make at once. */
export interface TunedSpec extends PolicySpec, Tuned {}

export function makerOf<Outcome>(
  { makers, request }: Setup<Outcome>,
  { policy }: Pick<PolicySpec, 'policy'>,
): PolicyMaker<Outcome> {
  const maker = makers.find(({ name }) => name === policy) as PolicyMaker<Outcome>;
  if (request.goal.limits) return scheduled(maker);
  // An exact policy searches within the limit itself.
  return request.goal.maxItems === undefined || maker.exactCost ? maker : rationed(maker);
}

/** The policy with as many of the rounds as it uses. */
export function specOf<Outcome>(
  setup: Setup<Outcome>,
  maker: PolicyMaker<Outcome>,
  asked: number = DEFAULTS.rounds,
): PolicySpec {
  const { name } = maker;
  const { rounds } = maker.roundsFor
    ? { rounds: maker.roundsFor(asked) }
    : maker.create(setup.instance, contextOf(setup, { policy: name, rounds: asked }));
  if (rounds === null || (Number.isInteger(rounds) && rounds >= 1 && rounds <= asked))
    return { policy: name, rounds };
  throw new PolicyError(`policy ${name} wants ${rounds} rounds, and may have from 1 to ${asked}.`);
}

/** The one policy of a call that follows it. */
export function soleSpec<Outcome>(setup: Setup<Outcome>, rounds: number | undefined): PolicySpec {
  if (rounds !== undefined) checkCount('--rounds', rounds);
  return specOf(setup, setup.makers[0], rounds);
}

export function checkMode({ policy, rounds }: PolicySpec, mode: Mode | undefined): void {
  if (rounds !== null || mode !== 'batch') return;
  throw new InputError(
    '--mode',
    `${policy} tries one item at a time, not batches. Choose a policy that plans in rounds, such as tuned.`,
  );
}

export function contextOf<Outcome>(setup: Setup<Outcome>, spec: TunedSpec): PolicyContext<Outcome> {
  const { request, random, history } = setup;
  const { confidence, effort, baselineEffort } = request;
  const mode = makerOf(setup, spec).makesBatches ? request.mode : 'sequence';
  return {
    rounds: spec.rounds ?? DEFAULTS.rounds,
    random,
    mode,
    confidence,
    effort,
    baselineEffort,
    history,
    tuning: spec.tuning,
  };
}

export function policyOf<Outcome>(setup: Setup<Outcome>, spec: TunedSpec): Policy<Outcome> {
  const [maker, context] = [makerOf(setup, spec), contextOf(setup, spec)];
  const policy = maker.create(setup.instance, context);
  if (context.mode === setup.request.mode || spec.rounds === null) return policy;
  return inBatches(policy, context, (part) =>
    maker.create(part, { ...context, history: historyOf(part), tuning: undefined }),
  );
}
