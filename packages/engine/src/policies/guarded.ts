import { InputError, PolicyError, SubcoverError, type History, type Round } from '@subcover/types';
import type { PolicyMaker } from './maker.js';

/** Somebody else's policy, checked, with whatever goes wrong in it put down to it by name. */
export function guarded<Outcome>(maker: PolicyMaker<Outcome>): PolicyMaker<Outcome> {
  if (typeof maker?.create !== 'function' || typeof maker.name !== 'string') {
    const fix =
      'Give a name, or { name, create(instance, { rounds, random }) }, whose create returns a Policy.';
    throw new InputError('--policy', `this is no policy. ${fix}`);
  }
  const fault = (problem: string, cause?: unknown): Error =>
    cause instanceof SubcoverError
      ? cause
      : new PolicyError(`policy ${maker.name} ${problem}`, { cause });
  const thrown = (cause: unknown): Error => {
    const place = /\w+:\/[^\s)]+:\d+/.exec((cause as Error | undefined)?.stack ?? '')?.[0];
    return fault(`threw ${String(cause)}${place ? `, at ${place}` : ''}.`, cause);
  };
  const calling = <Result>(call: () => Result): Result => {
    try {
      return call();
    } catch (cause) {
      throw thrown(cause);
    }
  };
  function* reading(items: Iterable<number>): Generator<number, void> {
    try {
      yield* items;
    } catch (cause) {
      throw thrown(cause);
    }
  }

  const create: PolicyMaker<Outcome>['create'] = (instance, context) => {
    const policy = calling(() => maker.create(instance, context));
    if (typeof policy?.nextRound !== 'function')
      throw fault('made no Policy. Return one with nextRound(history), and no promise.');
    const nextRound = (history: History<Outcome>): Round => {
      const round = calling(() => policy.nextRound(history));
      if (round?.items?.[Symbol.iterator] && (round.stopAt === null || round.stopAt >= 0))
        return { ...round, items: reading(round.items) };
      throw fault('gave no round. Return { items, stopAt }: indexes, and a value or null.');
    };
    return {
      ...policy,
      name: maker.name,
      instance,
      rounds: policy.rounds === undefined ? context.rounds : policy.rounds,
      nextRound,
    };
  };
  // It may be an instance of a class, whose methods a spread would lose.
  return Object.create(maker, { create: { value: create } }) as PolicyMaker<Outcome>;
}
