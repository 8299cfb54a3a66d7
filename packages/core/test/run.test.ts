import { describe, expect, it } from 'vitest';
import { Run } from '@subcover/core';
import { allOrNothing } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { InputError, PolicyError } from '@subcover/types';
import { itemsOf } from './instances.js';

/** Item i costs i + 1 and may cover element i. Any four will do. */
const instance = {
  objective: coverage(6),
  items: itemsOf(...[0, 1, 2, 3, 4, 5].map((item) => [item + 1, allOrNothing([item], 0.5)])),
  target: 4,
};

const untried = ({ tried }) => [0, 1, 2, 3, 4, 5].filter((item) => tried[item] === 0);
const policyOf = (nextRound, rounds = 2) => ({ name: 'fixed', instance, rounds, nextRound });
const twoAtATime = policyOf((history) => ({
  items: untried(history),
  stopAt: history.seen.value + 2,
}));
const inThrees = policyOf((history) => ({ items: untried(history).slice(0, 3), stopAt: null }));

/** Every item works but i1. */
const outcomeOf = (id) => (id === 'i1' ? [] : [Number(id[1])]);
const results = (...ids) => ids.map((item) => ({ item, outcome: outcomeOf(item) }));
const SEQUENCE = [results('i0', 'i1', 'i2'), results('i3', 'i4')];
const BATCHES = [results('i0', 'i1', 'i2'), results('i3', 'i4', 'i5')];

describe('taking turns', () => {
  it('gives a round, takes its results and gives the next', () => {
    const run = new Run(twoAtATime);
    expect(run.next()).toMatchObject({ status: 'plan', stopAt: 2, items: { length: 6 } });
    run.report(SEQUENCE[0]);
    expect(run.next()).toEqual({
      status: 'plan',
      items: ['i3', 'i4', 'i5'],
      stopAt: 4,
      required: 0,
    });
    expect(new Run(twoAtATime, run.results).next()).toEqual(run.next());
    run.report(SEQUENCE[1]);
    expect([run.next().status, run.history.spent, run.results]).toEqual(['done', 15, SEQUENCE]);
  });

  it('says when the rounds have run out, or the target has no chance left', () => {
    expect(new Run(twoAtATime, [results('i5'), results('i0')]).next().status).toBe('out-of-rounds');
    const failures = ['i0', 'i1', 'i2'].map((item) => ({ item, outcome: [] }));
    expect(new Run(twoAtATime, [failures]).next()).toMatchObject({
      status: 'unreachable',
      items: [],
    });
  });

  it.each([
    ['item "i9": the instance has no such item', results('i2', 'i9')],
    ['item "i0": it was tried twice', results('i2', 'i0')],
    ['item "i2": it was tried twice', results('i2', 'i2')],
    ['item "i3", element 77', [...results('i2'), { item: 'i3', outcome: [3, 77] }]],
    ['item "i3", outcome: true is not a list', [{ item: 'i3', outcome: true }]],
    ['results: there are none', []],
  ])('keeps nothing of a report refused with: %s', (message, bad) => {
    const run = new Run(twoAtATime, [results('i0')]);
    expect(() => run.report(bad)).toThrow(message);
    expect([run.results, run.history.seen.value, run.history.spent]).toEqual([
      [results('i0')],
      1,
      1,
    ]);
  });

  it.each([[[0, 0]], [[6]], [[-1]], [[0.5]]])('refuses a policy that lists %j', (items) => {
    expect(() => new Run(policyOf(() => ({ items, stopAt: 4 }))).next()).toThrow(PolicyError);
  });
});

describe.each([
  ['in sequence', twoAtATime, SEQUENCE],
  ['in batches', inThrees, BATCHES],
])('finishing %s', (_, policy, expected) => {
  const ids = expected.flat().map(({ item }) => item);

  it('runs all the rounds', async () => {
    const run = new Run(policy);
    expect(await run.finish(async (id) => outcomeOf(id))).toBe('done');
    expect(run.results).toEqual(expected);
  });

  it.each(ids)('loses nothing when %s throws, and goes on from there', async (failing) => {
    const run = new Run(policy);
    const paid = [];
    const pay = (id) => (paid.push(id), outcomeOf(id));
    const flaky = (id) => (id === failing ? Promise.reject(new Error('offline')) : pay(id));
    await expect(run.finish(flaky)).rejects.toThrow('offline');
    expect(run.results.flat()).toEqual(results(...paid));
    expect(await run.finish(pay)).toBe('done');
    expect([paid.sort(), run.results]).toEqual([ids, expected]);
  });

  it('names the item whose outcome is bad, and keeps the others', async () => {
    const run = new Run(policy);
    const forgetful = (id) => (id === 'i2' ? undefined : outcomeOf(id));
    await expect(run.finish(forgetful)).rejects.toThrow('item "i2", outcome: undefined is not');
    expect(run.results).toEqual([results('i0', 'i1')]);
  });

  it('starts no item once it is aborted, and can go on later', async () => {
    const run = new Run(policy);
    const controller = new AbortController();
    const aborting = (id, signal) => {
      expect([signal, signal.aborted]).toEqual([controller.signal, false]);
      if (id === 'i1') controller.abort(new Error('enough'));
      return outcomeOf(id);
    };
    await expect(run.finish(aborting, { signal: controller.signal })).rejects.toThrow('enough');
    expect(run.results).toEqual([results('i0', 'i1')]);
    await run.finish(outcomeOf);
    expect(run.results).toEqual(expected);
  });

  it('lets the caller end an interrupted round by hand', async () => {
    const run = new Run(policy);
    const failing = (id) => (id === 'i2' ? Promise.reject(new Error()) : outcomeOf(id));
    await expect(run.finish(failing)).rejects.toThrow();
    run.report(results('i2'));
    expect(run.results).toEqual([expected[0]]);
  });

  it('refuses a second finish, or a report, while it runs', async () => {
    const run = new Run(policy);
    const first = run.finish(outcomeOf);
    expect(() => run.report(results('i5'))).toThrow(InputError);
    await expect(run.finish(outcomeOf)).rejects.toThrow('running already');
    await first;
    expect(run.results).toEqual(expected);
  });
});

it.each([
  [1, twoAtATime],
  [3, inThrees],
])('has at most %d items under way at once', async (expected, policy) => {
  let [running, most] = [0, 0];
  await new Run(policy).finish(async (id) => {
    most = Math.max(most, ++running);
    await Promise.resolve();
    running--;
    return outcomeOf(id);
  });
  expect(most).toBe(expected);
});

it("shows a batch's results as they come, and records them in the list's order", async () => {
  const run = new Run(inThrees);
  const slowly = async (id) => {
    if (id !== 'i0') return outcomeOf(id);
    await new Promise((resolve) => setTimeout(resolve));
    expect(run.results).toEqual([results('i1', 'i2')]);
    return outcomeOf(id);
  };
  await run.finish(slowly);
  expect(run.results).toEqual(BATCHES);
});

it('tries the required head of a list whatever the value', async () => {
  const run = new Run(policyOf(() => ({ items: [0, 2, 3, 4], stopAt: 1, required: 3 }), 1));
  await run.finish(outcomeOf);
  expect(run.results).toEqual([results('i0', 'i2', 'i3')]);
});
