import { exactCost, pairedDifference } from '@subcover/analysis';
import { Run, scorePolicy, Simulator } from '@subcover/core';
import { allOrNothing, independent, randomSource, unreliable } from '@subcover/distributions';
import { coverage, custom } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { expect, it } from 'vitest';
import { upTo } from './instances.js';

const LONG_SHOTS = {
  'all or nothing': allOrNothing(upTo(300), 0.03),
  // No rule sees how little of this one's gain counts, so only the race against score can.
  patchy: unreliable(independent(upTo(300), 0.9), 0.03),
};

it.each([
  ['all or nothing', 1, 0],
  ['all or nothing', 3, 0.1],
  ['patchy', 1, 0],
  ['patchy', 3, 0],
])(
  'is no dearer than score where %s long shots meet a partial target (%d rounds, effort %d)',
  (kind, rounds, effort) => {
    const small = (at: number) =>
      allOrNothing(
        upTo(4).map((each) => 4 * at + each),
        0.9,
      );
    const items = upTo(24).map((at) => ({
      id: `${at}`,
      cost: 1,
      distribution: at % 2 ? small(at) : LONG_SHOTS[kind],
    }));
    const instance = { objective: coverage(300), items, target: 16 };
    const options = { rounds, effort, random: randomSource(1) };
    const [tuned, score] = [tunedPolicy, scorePolicy].map((policyFor) =>
      new Simulator(policyFor(instance, options), { worlds: randomSource('worlds') }).run(0, 200),
    );
    expect(pairedDifference(tuned, score).low).toBeLessThanOrEqual(0);
  },
);

it('uses no second batch where one sure item is cheaper than many weak ones', () => {
  const weak = Array.from({ length: 200 }, (_, at) => ({
    id: `weak${at}`,
    cost: 1,
    distribution: allOrNothing([0], 0.03),
  }));
  const items = [...weak, { id: 'sure', cost: 35, distribution: allOrNothing([0], 1) }];
  const options = { rounds: 2, mode: 'batch', random: randomSource(1) } as const;
  const policy = tunedPolicy({ objective: coverage(1), items }, options);
  expect(exactCost(policy).cost.mean).toBe(35);
});

it('buys a sure item at once where cheap ones can only fall short', () => {
  const cheap = Array.from({ length: 30 }, (_, at) => ({
    id: `${at}`,
    cost: 1,
    distribution: allOrNothing([at], 0.5),
  }));
  const items = [
    ...cheap,
    { id: 'sure', cost: 100, distribution: allOrNothing([...cheap.keys()], 1) },
  ];
  const objective = custom(
    (outcomes: ArrayLike<number>[]) => new Set(outcomes.flatMap((each) => Array.from(each))).size,
  );
  const policy = tunedPolicy(
    { objective, items, target: 30 },
    { rounds: 1, random: randomSource(1), effort: 0.01, baselineEffort: 0.01 },
  );
  expect(new Run(policy).next().items).toEqual(['sure']);
});

it('opens as a tuning that was saved with 0.1.0 says', () => {
  const items = [1, 5].map((cost) => ({
    id: String(cost),
    cost,
    distribution: allOrNothing([0], 0.5),
  }));
  const finish = { kind: 'finish' };
  const tuning = {
    strategy: { rounds: 1, first: finish, middle: finish, last: finish },
    opening: { head: [1, 0], stopAt: 1, hasTail: false },
  };
  const instance = { objective: coverage(1), items };
  const policy = tunedPolicy(instance, { rounds: 1, random: randomSource(1), tuning });
  // The dear item first, and the cheap one half of the time.
  expect(exactCost(policy).cost.mean).toBeCloseTo(5.5);
});
