import { describe, expect, it } from 'vitest';
import { allOrNothing, finite, sampler, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expectLawful } from './follow.js';
import { itemsOf } from './instances.js';
import { POLICIES_AND_OPTIMAL, SEQUENCE_POLICIES } from './policies.js';

function play(policyFor, { elements = 1, target, rounds = 2 }, pairs, world) {
  const instance = { objective: coverage(elements), items: itemsOf(...pairs), target };
  const followed = expectLawful(policyFor(instance, rounds), world);
  return { ...followed, tried: followed.rounds.flatMap(({ tried }) => tried) };
}

describe.each(Object.entries(POLICIES_AND_OPTIMAL))('%s', (_, policyFor) => {
  it.each([1, 2, 50])('tries the only item, given %d rounds', (rounds) => {
    const pairs = [[3, allOrNothing([0], 0.9)]];
    expect(play(policyFor, { rounds }, pairs, [[0]])).toMatchObject({ status: 'done', spent: 3 });
    expect(play(policyFor, { rounds }, pairs, [[]])).toMatchObject({
      status: 'unreachable',
      spent: 3,
    });
  });

  it('spends nothing with no items, no target or a target out of reach', () => {
    const pairs = [[1, sure([0])]];
    const idle = (status) => ({ status, tried: [] });
    expect(play(policyFor, {}, [], [])).toMatchObject(idle('done'));
    expect(play(policyFor, { target: 1 }, [], [])).toMatchObject(idle('unreachable'));
    expect(play(policyFor, { target: 0 }, pairs, [[0]])).toMatchObject(idle('done'));
    expect(play(policyFor, { target: 2 }, pairs, [[0]])).toMatchObject(idle('unreachable'));
  });

  it.each([0, -0])('pays nothing when items that cost %d will do', (free) => {
    const pairs = [
      [1, sure([0, 1])],
      [free, sure([0])],
      [free, sure([1])],
    ];
    const world = [[0, 1], [0], [1]];
    expect(play(policyFor, { elements: 2 }, pairs, world)).toMatchObject({
      status: 'done',
      spent: 0,
    });
  });

  it('takes one of several tied items', () => {
    const pairs = Array(4).fill([2, sure([0])]);
    expect(play(policyFor, {}, pairs, Array(4).fill([0]))).toMatchObject({
      status: 'done',
      spent: 2,
    });
  });

  it('never lists an item that covers nothing', () => {
    const pairs = [
      [0, sure([])],
      [1, allOrNothing([0], 0)],
      [9, allOrNothing([0], 0.9)],
    ];
    const { rounds } = play(policyFor, {}, pairs, [[], [], []]);
    expect(rounds.flatMap(({ items }) => items)).toEqual(['i2']);
  });
});

describe.each(Object.entries(SEQUENCE_POLICIES))('%s', (_, policyFor) => {
  it('goes by chance per cost when one element is all there is', () => {
    const pairs = [
      [9, sure([0])],
      [2, allOrNothing([0], 0.5)],
      [1, allOrNothing([0], 0.5)],
    ];
    expect(play(policyFor, {}, pairs, [[0], [], []]).tried).toEqual(['i2', 'i1', 'i0']);
  });

  it.each([
    ['listed', finite([{ outcome: [1], probability: 1e-12 }], { otherwise: [] })],
    ['sampled', sampler((random) => (random() < 1e-9 ? [1] : []))],
  ])('reaches the target through a rare outcome that is %s', (_, rare) => {
    for (const rounds of [1, 3]) {
      const pairs = [
        [1, rare],
        [1, sure([0])],
      ];
      expect(play(policyFor, { elements: 2, rounds }, pairs, [[1], [0]]).status).toBe('done');
    }
  });
});
