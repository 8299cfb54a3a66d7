import { exactCost, lowerBounds, optimalPolicy, simulate } from '@subcover/analysis';
import {
  allOrNothing,
  empirical,
  independent,
  randomSource,
  sampler,
  sure,
} from '@subcover/distributions';
import { coverage, custom } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { InputError } from '@subcover/types';
import { describe, expect, it, vi } from 'vitest';
import { greedyPolicy, problemOf, reducePolicy, Run, scorePolicy } from '../src/index.js';

const random = randomSource(1);
const options = { rounds: 1, random, effort: 0.01 };

const pair = () => ({
  objective: coverage(['a', 'b']),
  items: [
    { id: 'first', cost: 1, distribution: sure(['a']) },
    { id: 'second', cost: 2, distribution: sure(['b']) },
    { id: 'both', cost: 9, distribution: sure(['a', 'b']) },
  ],
});
const withItem = (item) => ({
  ...pair(),
  items: [{ id: 'odd', cost: 1, distribution: sure(['a']), ...item }],
});

/** Its clone shares the Set. */
const shallow = (seen = new Set()) => ({
  value: 0,
  gain: (outcome) => outcome.filter((element) => !seen.has(element)).length,
  add(outcome) {
    this.value += this.gain(outcome);
    for (const element of outcome) seen.add(element);
  },
  clone() {
    return { ...this };
  },
});

const reused = [];
const refill = (random) => Object.assign(reused, [random() < 0.5 ? 'a' : 'b']);

describe.each([greedyPolicy, scorePolicy, reducePolicy, tunedPolicy])('%o', (policyFor) => {
  const plan = (instance, more = {}) =>
    new Run(policyFor(instance, { ...options, ...more })).next();

  it.each([
    [() => plan({ ...pair(), items: new Set(pair().items) }), /^items: they are not a list/],
    [() => plan({ items: pair().items }), /^objective: /],
    [
      () => plan(withItem({ distribution: sure(new Set(['a'])) })),
      /"odd", outcome: .* is not a list/,
    ],
    [() => plan(withItem({ distribution: undefined })), /"odd": it has no distribution/],
    [
      () => plan(withItem({ distribution: sampler(refill) })),
      /"odd": its sample\(\) changed an outcome/,
    ],
    [() => plan(withItem({ cost: '3' })), /cost: "3" is text, not a number/],
    [
      () => plan({ ...pair(), objective: { maximum: 2, smallestGain: 1, tracker: shallow } }),
      /clone changed the original/,
    ],
    [() => policyFor(pair()), /^options: give an object/],
    [() => plan(pair(), { random: undefined }), /^random: it is missing. Give randomSource/],
    [() => plan(pair(), { random: () => 0.5 }), /^random: a function such as Math.random/],
    [() => plan(pair(), { target: 1 }), /^target: a policy does not take it/],
    [() => plan(pair(), { confidance: 0.9 }), /Did you mean confidence/],
    [() => simulate(policyFor(pair(), options), {}), /^worlds: it is missing/],
  ])('refuses a wrong call with %#', (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });

  it("takes the instance's own target, and warns of a setting that is not ours", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(plan({ ...pair(), target: 1 }, { target: 1, [policyFor.name]: true }).items[0]).toBe(
      'first',
    );
    expect(warn.mock.calls).toEqual([[expect.stringContaining(policyFor.name)]]);
    warn.mockRestore();
  });
});

it.each([greedyPolicy, scorePolicy, reducePolicy, tunedPolicy, optimalPolicy])(
  '%o plans for the instance as it is now',
  (policyFor) => {
    const instance = pair();
    const cost = () => exactCost(policyFor(instance, options)).cost.mean;
    expect(cost()).toBe(3);
    instance.items[2].cost = 0.5;
    expect(cost()).toBe(0.5);
    instance.items.pop();
    Object.assign(instance, { target: 1 });
    expect(cost()).toBe(1);
  },
);

it.each([allOrNothing, independent])('%o keeps its own elements', (make) => {
  const elements = ['a'];
  const distribution = make(elements, 1);
  elements[0] = 'b';
  expect(distribution.sample(random.stream(0))).toEqual(['a']);
});

it('refuses a Set where a list is wanted, and a bound without randomness', async () => {
  for (const make of [allOrNothing, independent, empirical]) {
    expect(() => make(new Set(['a']), 0.5)).toThrow(/not a list/);
  }
  await expect(lowerBounds(pair(), {})).rejects.toThrow(/^random: it is missing/);
});

describe.each(['sequence', 'batch'])('a run in %s mode', (mode) => {
  const start = () => new Run(scorePolicy(pair(), { ...options, mode }));
  const truth = { first: ['a'], second: ['b'] };

  it('keeps each outcome, though its array is used again', async () => {
    const run = start();
    expect(await run.finish((id) => Object.assign(reused, truth[id]))).toBe('done');
    expect(run.results.flat().map(({ outcome }) => outcome)).toEqual([['a'], ['b']]);
  });

  it('never lists what was paid for, and goes on within its round from storage', async () => {
    const run = start();
    await expect(
      run.finish((id) => (id === 'first' ? ['a'] : Promise.reject(new Error('offline')))),
    ).rejects.toThrow('offline');
    const { earlier, unfinished } = JSON.parse(JSON.stringify(run.state));
    const stored = new Run(run.policy, earlier, { unfinished });
    expect([run.next().items, stored.next().items]).toEqual([['second'], ['second']]);
    expect([await stored.finish((id) => truth[id]), stored.history.spent]).toEqual(['done', 3]);
  });

  it('does not try an item again because its outcome was refused', async () => {
    const run = start();
    const tryItem = vi.fn((id) => (id === 'first' ? ['a', 'unknown'] : truth[id]));
    await expect(run.finish(tryItem)).rejects.toThrow('element "unknown"');
    await expect(run.finish(tryItem)).rejects.toThrow(/"first": it was tried, but/);
    expect(run.next().items).not.toContain('first');
    expect(run.state.unfinished).toContainEqual({ item: 'first', outcome: ['a', 'unknown'] });
    run.record({ item: 'first', outcome: ['a'] });
    expect([await run.finish(tryItem), run.history.spent]).toEqual(['done', 3]);
    expect(tryItem.mock.calls.map(([id]) => id)).toEqual(['first', 'second']);
  });
});

it("a run keeps the identity of a distribution's own outcomes", () => {
  const route = ['a'];
  const items = ['x', 'y'].map((id) => ({ id, cost: 1, distribution: sure(route) }));
  const run = new Run(
    greedyPolicy({ objective: custom((all) => new Set(all).size), items }, { random }),
  );
  run.report(items.map(({ id }) => ({ item: id, outcome: route })));
  expect(run.history.seen.value).toBe(1);
});

it("an item's misspelt attempts are refused, and fields of its owner's are not", () => {
  const withField = (field: object) => () =>
    problemOf({
      objective: coverage(1),
      items: [{ id: 'a', cost: 1, distribution: sure([0]), ...field }],
    });
  expect(withField({ attempt: 3 })).toThrow(/attempt: .* Did you mean attempts/);
  expect(withField({ place: 'dock' })).not.toThrow();
});
