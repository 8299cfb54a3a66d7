import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { checkList, checkOneOf } from '../request/check.js';
import { guarded } from './guarded.js';
import type { PolicyMaker } from './maker.js';
import { POLICIES, type PolicyName } from './names.js';
import { optimal } from './optimal/maker.js';
import { greedy, reduce, score } from './published/makers.js';
import { rate } from './rate/maker.js';
import { tuned } from './tuned/maker.js';

export const MAKERS: Readonly<Record<(typeof POLICIES)[number], PolicyMaker>> = {
  tuned,
  score,
  reduce,
  greedy,
  optimal,
  rate,
};

/** One of ours by name, or anybody's as an object. */
export type PolicyChoice<Outcome = unknown> = PolicyName | PolicyMaker<Outcome>;

/** Each policy in the order given, and none twice. */
export function makersOf<Outcome>(
  choices: readonly PolicyChoice<Outcome>[],
): PolicyMaker<Outcome>[] {
  checkList('--policy', choices, 'Name a policy.');
  const makers = [...new Set(choices)].map((choice) => {
    if (typeof choice !== 'string') return guarded(choice);
    checkOneOf('--policy', choice, POLICIES);
    return MAKERS[choice as keyof typeof MAKERS] as PolicyMaker<Outcome>;
  });
  const twin = makers.find(({ name }, at) => makers.findIndex((each) => each.name === name) < at);
  if (twin === undefined) return makers;
  throw new InputError('--policy', `two policies are named ${quote(twin.name)}. Rename one.`);
}
