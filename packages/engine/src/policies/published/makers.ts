// The policies with a published guarantee, each of which is for independent items.
import { greedyPolicy, problemOf, reducePolicy, scorePolicy } from '@subcover/core';
import { evidenceOf } from '@subcover/core/internal';
import type { PolicyMaker } from '../maker.js';

export const score: PolicyMaker = { name: 'score', create: scorePolicy, caveat: unproved('score') };

export const reduce: PolicyMaker = {
  name: 'reduce',
  create: reducePolicy,
  caveat: unproved('reduce', ' It plans as if they were.'),
};

export const greedy: PolicyMaker = {
  name: 'greedy',
  roundsFor: () => null,
  create: greedyPolicy,
  caveat: unproved('greedy'),
};

function unproved(name: string, more: string = ''): PolicyMaker['caveat'] {
  const caveat = `The guarantee of ${name} is for independent items, and does not hold here.${more}`;
  return (instance) => (evidenceOf(problemOf(instance)).isByItem ? undefined : caveat);
}
