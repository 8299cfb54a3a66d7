import { describe, expect, it } from 'vitest';
import { greedyPolicy, problemOf, Run } from '@subcover/core';
import { empirical, randomSource, sampler, sure } from '@subcover/distributions';
import { custom } from '@subcover/functions';
import { InputError } from '@subcover/types';
import { after, itemsOf } from './families.js';

const distinct = (outcomes) => new Set(outcomes).size;
const total = (outcomes) => outcomes.reduce((sum, each) => sum + each, 0);

describe('custom', () => {
  it('needs only a callback to be run to its target', async () => {
    const items = itemsOf(sure('a'), sure('a'), sure('b'));
    const policy = greedyPolicy(
      { objective: custom(distinct), items },
      { random: randomSource(1) },
    );
    const run = new Run(policy);
    expect(await run.finish((id) => (id === 'i2' ? 'b' : 'a'))).toBe('done');
    expect(run.results.flat().map(({ item }) => item)).toEqual(['i0', 'i2']);
  });

  it("takes its default target from the items' best outcomes", () => {
    const items = itemsOf(empirical([1, 4]), empirical([0, 2]));
    expect(problemOf({ objective: custom(total), items }).target).toBe(6);
    expect(problemOf({ objective: custom(total, { maximum: 5 }), items }).target).toBe(5);
  });

  it('asks for a target or a maximum when an item can only be sampled', () => {
    const items = itemsOf(sampler((random) => random()));
    expect(() => problemOf({ objective: custom(total), items })).toThrow(/^target: .*a maximum/);
    expect(problemOf({ objective: custom(total), items, target: 0.5 }).isCut).toBe(true);
    expect(problemOf({ objective: custom(total, { maximum: 1 }), items }).target).toBe(1);
  });

  it.each([1, 1e-12, 1e12])('has its smallest gain found in its own unit, here %d', (unit) => {
    const objective = custom((outcomes) => unit * total(outcomes));
    const listed = itemsOf(empirical([0, 6]), sure(2));
    const sampled = itemsOf(sampler((random) => (random() < 0.5 ? 2 : 6)));
    for (const items of [listed, sampled]) {
      expect(problemOf({ objective, items, target: 6 * unit }).valueUnit / unit).toBeCloseTo(2, 9);
    }
  });

  it('cuts values off at its maximum', () => {
    expect(after(custom(total, { maximum: 5 }), 4).gain(4)).toBe(1);
  });

  it('keys a tracker by which outcomes it holds, of any type and in any order', () => {
    const objective = custom(distinct);
    const values = [1, '1', 1n, '1n', null, 'null', undefined, true, NaN, {}, {}, [1], total];
    values.push(Symbol('s'), Symbol('s'), '1,1', '#0');
    const keys = values.map((value) => after(objective, value).key());
    expect(new Set([...keys, after(objective, 1, 1).key()]).size).toBe(values.length + 1);
    expect(after(objective, ...values).key()).toBe(after(objective, ...values.toReversed()).key());
  });

  it('lets the callback change the list that it is given', () => {
    const draining = custom((outcomes) => total(outcomes.splice(0)));
    expect(after(draining, 1, 2, 4).value).toBe(7);
  });

  it('takes rounding in either direction for no gain', () => {
    for (const noise of [1e-16, -1e-16]) {
      const noisy = custom((outcomes) => 0.3 * distinct(outcomes) + noise * outcomes.length);
      expect(after(noisy, 'a').gain('a')).toBe(0);
    }
  });

  it('refuses a value on no outcomes, and says what to do', () => {
    expect(() => custom((outcomes) => 3 + outcomes.length)).toThrow('Subtract 3 from it');
    expect(() => custom((outcomes) => Math.max(...outcomes))).toThrow('Return 0 for an empty');
    expect(() => custom(async () => 0)).toThrow('[object Promise]');
  });

  it.each([NaN, Infinity, undefined, '2', 0.5])('refuses %s after 1, losing nothing', (bad) => {
    const tracker = after(
      custom((outcomes) => (outcomes.includes('bad') ? bad : outcomes.length)),
      'good',
    );
    expect(() => tracker.add('bad')).toThrow(InputError);
    expect(() => tracker.gain('bad')).toThrow(bad === 0.5 ? 'from 1 to 0.5' : 'for 2 outcomes');
    tracker.add('good');
    expect(tracker.value).toBe(2);
  });
});
