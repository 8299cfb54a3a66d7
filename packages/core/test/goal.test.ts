import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance, Policy } from '@subcover/types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { historyOf, problemOf, reasonOf, Run, Simulator, statusOf } from '../src/index.js';
import { goalOf } from '../src/internal/index.js';

type Covered = ArrayLike<number>;

/** Item i covers element i with this chance, and costs as given. */
function separate(
  costs: number[],
  chance: number,
  goal: Partial<Instance<Covered>> = {},
  attempts = 1,
) {
  const items = costs.map((cost, at) => ({
    id: `${at}`,
    cost,
    attempts,
    distribution: allOrNothing([at], chance),
  }));
  return { objective: coverage(costs.length), items, ...goal } as Instance<Covered>;
}

/** Lists every attempt that is left, and knows nothing of any limit. */
function heedless(instance: Instance<Covered>, rounds = 1): Policy<Covered> {
  const { attempts, target } = problemOf(instance);
  const nextRound: Policy<Covered>['nextRound'] = (history) => {
    const made = (item: number) =>
      history.rounds.flat().filter((each) => each.item === item).length;
    return {
      items: [...attempts].flatMap((count, item) => Array(count - made(item)).fill(item)),
      stopAt: target,
    };
  };
  return { name: 'heedless', instance, rounds, nextRound };
}

const worlds = randomSource(1);

test('no run passes its budget, whatever its policy lists', () => {
  const costs = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(costs, fc.nat(20), fc.integer({ min: 1, max: 3 }), (costs, budget, attempts) => {
      const policy = heedless(separate(costs, 0.5, { budget }, attempts), 2);
      expect(Math.max(...new Simulator(policy, { worlds }).run(0, 10).costs)).toBeLessThanOrEqual(
        budget,
      );
    }),
  );
});

test('a list passes over what the budget cannot pay for, and required items come first', () => {
  const step = new Run(heedless(separate([4, 5, 1, 2], 0.5, { budget: 7, required: [3] }))).next();
  expect(step).toMatchObject({ items: ['3', '0', '2'], required: 1 });
});

test('what was really paid counts against the budget', () => {
  const run = new Run(heedless(separate([1, 2, 3], 0.5, { budget: 6 }), 2));
  run.report([{ item: '0', outcome: [0], cost: 3.5 }]);
  expect(run.history.spent).toBe(3.5);
  expect(run.next().items).toEqual(['1']);
});

test('a run that has spent its budget is done only if it had no target', () => {
  const statusWith = (goal: object) => {
    const instance = separate([2, 2], 0.5, { budget: 3, ...goal });
    return statusOf({ instance, rounds: 3 }, historyOf(instance, [[{ item: 0, outcome: [0] }]]));
  };
  expect([statusWith({}), statusWith({ target: 2 })]).toEqual(['done', 'unreachable']);
});

test('three attempts at a coin cost 1.75 and succeed 7 times in 8', () => {
  const { costs, reached } = new Simulator(heedless(separate([1], 0.5, {}, 3)), { worlds }).run(
    0,
    8000,
  );
  expect(costs.reduce((a, b) => a + b) / 8000).toBeCloseTo(1.75, 1);
  expect(reached.filter(Boolean).length / 8000).toBeCloseTo(7 / 8, 1);
});

test('a lost element ends a run with a target, and lowers the aim of a reachable one', () => {
  const after = (goal: object) => {
    const instance = separate([1, 1, 1], 0.5, goal);
    const history = historyOf(instance, [[{ item: 0, outcome: [] }]]);
    return [reasonOf({ instance, rounds: 3 }, history), goalOf(problemOf(instance)).aim(history)];
  };
  expect(after({})).toEqual(['lost', 3]);
  expect(after({ reachable: true })).toEqual([null, 2]);
});

test('runs rank by cost, but under a budget by value first', () => {
  const items = [1, 9].map((cost) => ({
    id: `${cost}`,
    cost,
    distribution: sure(cost === 1 ? [0] : [0, 1]),
  }));
  const prefersCheap = (goal: object) => {
    const instance = { objective: coverage(2), items, ...goal };
    const [cheap, full] = items.map(({ distribution }, item) =>
      goalOf(problemOf(instance)).loss(
        historyOf(instance, [[{ item, outcome: distribution.sample(() => 0) }]]),
      ),
    );
    return cheap < full;
  };
  expect([prefersCheap({}), prefersCheap({ budget: 9 })]).toEqual([true, false]);
});
