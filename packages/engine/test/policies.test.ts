import { problemOf, Run } from '@subcover/core';
import { allOrNothing, empirical, sure } from '@subcover/distributions';
import { ConformanceError, coverage, custom } from '@subcover/functions';
import { InputError, PolicyError, type History, type Round } from '@subcover/types';
import { expect, test } from 'vitest';
import {
  checkPolicy,
  compare,
  inspect,
  plan,
  preparePolicy,
  type PolicyMaker,
} from '../src/index.js';
import { MAKERS } from '../src/policies/list.js';

/** The dearest item first, changed as a test likes. */
function dearestFirst(
  change: (round: { items: number[]; stopAt: number }, history: History<unknown>) => Round = (
    round,
  ) => round,
): PolicyMaker {
  return {
    name: 'dearest',
    create(instance, { rounds }) {
      const problem = problemOf(instance);
      const nextRound = (history: History<unknown>) => {
        const items = problem
          .usefulItems(history.seen, history.tried)
          .sort((a, b) => problem.costs[b] - problem.costs[a]);
        return change({ items, stopAt: problem.target }, history);
      };
      return { name: 'dearest', instance, rounds, nextRound };
    },
  };
}

const instance = {
  objective: coverage(['gate']),
  items: [
    { id: 'coin', cost: 1, distribution: allOrNothing(['gate'], 0.5) },
    { id: 'mast', cost: 4, distribution: allOrNothing(['gate'], 0.75) },
    { id: 'guard', cost: 2, distribution: sure(['gate']) },
  ],
};

test("an outsider's policy is planned, compared and followed as ours are", async () => {
  const policy = dearestFirst();
  expect(await plan(instance, { policy })).toMatchObject({
    policy: 'dearest',
    items: ['mast', 'guard'],
    expectedCost: { mean: 4.5 },
  });
  const { results } = await compare(instance, {
    policies: [policy, 'optimal'],
    rounds: [1],
    lowerBound: false,
  });
  expect(results.map((row) => [row.policy, row.cost.mean])).toEqual([
    ['dearest', 4.5],
    ['optimal', 2],
  ]);
  expect(new Run((await preparePolicy(instance, { policy })).policy).next().items).toEqual([
    'mast',
    'guard',
  ]);
});

test('it gets batches and a budget without knowing of them', async () => {
  const policy = dearestFirst();
  expect(await plan(instance, { policy, rounds: 1, mode: 'batch' })).toMatchObject({
    items: ['guard'],
    stopAt: null,
  });
  expect((await plan(instance, { policy, budget: 3 })).items).toEqual(['guard']);
});

test('one that says it re-plans after every item has a single row, and no batches', async () => {
  const policy: PolicyMaker = {
    name: 'eager',
    create: (given, context) => ({ ...dearestFirst().create(given, context), rounds: null }),
  };
  const { results } = await compare(instance, { policies: [policy], lowerBound: false });
  expect(results.map(({ rounds }) => rounds)).toEqual([null]);
  await expect(plan(instance, { policy, mode: 'batch' })).rejects.toThrow(
    /eager tries one item at a time/,
  );
});

test.each([
  [{ name: 'bare' }, InputError, /this is no policy/],
  [{ name: 'empty', create: () => ({}) }, PolicyError, /empty made no Policy/],
  [dearestFirst(({ items }) => items as never), PolicyError, /dearest gave no round/],
  [dearestFirst(() => JSON.parse('{')), PolicyError, /dearest threw SyntaxError/],
  [dearestFirst((round) => ({ ...round, items: [0, 0] })), PolicyError, /a second time/],
])('a faulty policy is named with its fault: %#', async (policy, Kind, message) => {
  const planning = plan(instance, { policy: policy as PolicyMaker });
  await expect(planning).rejects.toThrow(Kind);
  await expect(planning).rejects.toThrow(message);
});

test.each(Object.values(MAKERS))('$name conforms', (maker) => {
  const hasty: PolicyMaker = {
    name: maker.name,
    create: (given, context) =>
      maker.create(given, { ...context, effort: 0.01, baselineEffort: 0.01 }),
  };
  expect(() => checkPolicy(hasty, { trials: 5 })).not.toThrow();
});

test('the conformance suite finds each kind of fault', () => {
  let calls = 0;
  const faults: [Parameters<typeof dearestFirst>[0], RegExp][] = [
    [
      (round) => ({ ...round, items: calls++ % 2 ? round.items : round.items.reverse() }),
      /two different lists/,
    ],
    [(round, { seen }) => (seen.add([0]), round), /changed the history/],
    [
      (round) => ({ ...round, items: [...round.items, round.items[0]] }),
      /no index of an item with an attempt left/,
    ],
    [(round) => ({ ...round, items: round.items.slice(0, 1) }), /gave up a chance/],
  ];
  expect(() => checkPolicy(dearestFirst())).not.toThrow();
  for (const [change, message] of faults) {
    expect(() => checkPolicy(dearestFirst(change))).toThrow(ConformanceError);
    expect(() => checkPolicy(dearestFirst(change))).toThrow(message);
  }
});

test('inspect takes an instance of any family', async () => {
  const items = [
    { id: 'market', cost: 1, distribution: empirical(['Tamil', 'Malay']) },
    { id: 'school', cost: 5, distribution: sure('Malay') },
  ];
  const report = await inspect({
    objective: custom((heard: string[]) => new Set(heard).size),
    items,
    target: 2,
  });
  expect(report).toMatchObject({
    items: 2,
    kinds: { sure: 1, finite: 1 },
    costs: { total: 6 },
    maximum: 2,
  });
  expect(report.successProbability).toBeCloseTo(0.5, 1);
});

test.each([undefined, {}, { model: {} }, Promise.resolve(instance)])(
  'what is no source is refused: %o',
  async (source) => {
    for (const call of [plan, compare, inspect, preparePolicy])
      await expect(call(source as never)).rejects.toThrow(InputError);
  },
);
