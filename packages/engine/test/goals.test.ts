import { randomSource } from '@subcover/distributions';
import { coveringProgram } from '@subcover/functions';
import { ModelBuilder } from '@subcover/model';
import { describe, expect, test } from 'vitest';
import { compare, inspect, modelWithSureItem, plan } from '../src/index.js';
import { modelOf, type ItemSpec } from './models.js';

const quick = { effort: 0.05 };
const failed = (item: number) => ({ item, outcome: [] });

describe('attempts', () => {
  const visit = modelOf({ visit: { cost: 3, outcomes: [[0.6, 'a']] } });

  test.each([
    ['tuned', 1],
    ['tuned', 2],
    ['score', 1],
    ['reduce', 1],
    ['greedy', 1],
    ['optimal', 1],
  ] as const)(
    'one item costs what a cut-off geometric series does (%s, %d)',
    async (policy, rounds) => {
      const report = await plan(visit, { ...quick, policy, rounds, attempts: 4 });
      expect(report.successProbability).toBeCloseTo(1 - 0.4 ** 4, 12);
      expect(report.expectedCost.mean).toBeCloseTo((3 * (1 - 0.4 ** 4)) / 0.6, 9);
    },
  );

  test('a list holds only the retries that could matter', async () => {
    const { items, successProbability } = await plan(visit, { ...quick, rounds: 1, attempts: 1e9 });
    expect(items.length).toBeLessThan(40);
    expect(successProbability).toBeCloseTo(1, 11);
  });

  test('a batch takes the fewest attempts that give the confidence', async () => {
    const { items } = await plan(visit, { ...quick, rounds: 1, attempts: 9, mode: 'batch' });
    expect(items).toHaveLength(Math.ceil(Math.log(0.05) / Math.log(0.4)));
  });

  test.each(['tuned', 'score', 'greedy', 'optimal'] as const)(
    'an item counts once towards a demand (%s)',
    async (policy) => {
      const model = modelOf(
        { cheap: { outcomes: [[1, 'a']] }, dear: { cost: 10, outcomes: [[0.5, 'a']] } },
        { a: 2 },
      );
      const report = await plan(model, { ...quick, policy, attempts: 3 });
      expect(report.successProbability).toBeCloseTo(1 - 0.5 ** 3, 12);
      // The cheap item is paid for once: always, or only once the dear one has worked.
      expect([1, 1 - 0.5 ** 3]).toContain(report.expectedCost.mean - 10 * (1 + 0.5 + 0.25));
      const twice = [
        [
          { item: 0, outcome: [0] },
          { item: 0, outcome: [0] },
        ],
      ];
      expect(await plan(model, { ...quick, policy, attempts: 3, observed: twice })).toMatchObject({
        value: 1,
        spent: 2,
      });
    },
  );

  test('in a covering program the attempts at an item count once', async () => {
    const distribution = { sample: () => [1], support: () => [{ outcome: [1], probability: 1 }] };
    const instance = {
      objective: coveringProgram([3]),
      items: [{ id: 'load', cost: 2, attempts: 5, distribution }],
      target: 1,
    };
    expect(await plan(instance, { ...quick, rounds: 1 })).toMatchObject({
      status: 'unreachable',
    });
  });

  test('a failure names what is lost, and another attempt brings it back', async () => {
    const observed = [[failed(0)]];
    expect(await plan(visit, { observed })).toMatchObject({
      status: 'unreachable',
      reason: 'lost',
      missing: ['a'],
      lost: ['a'],
    });
    expect(await plan(visit, { ...quick, observed, attempts: 2 })).toMatchObject({
      items: ['visit'],
      missing: ['a'],
      lost: [],
    });
  });

  test.each([0, 1.5, -1])('%d are refused', async (attempts) => {
    await expect(plan(visit, { attempts })).rejects.toThrow(/^--attempts/);
  });
});

describe('a budget', () => {
  function randomItems(seed: number, probability: number): Record<string, ItemSpec> {
    const random = randomSource(seed).stream(0);
    const item = (): ItemSpec => ({
      cost: (1 + Math.floor(9 * random())) / 10,
      outcomes: [[probability, [...'abcdefghij'].filter(() => random() < 0.3).join('')]],
    });
    return Object.fromEntries(Array.from({ length: 8 }, (_, at) => [`item${at}`, item()]));
  }

  function bestSet(items: ItemSpec[], budget: number): number {
    let best = 0;
    for (let mask = 0; mask < 1 << items.length; mask++) {
      const set = items.filter((_, at) => (mask >> at) & 1);
      if (set.reduce((sum, { cost }) => sum + cost!, 0) > budget + 1e-9) continue;
      const miss = (letter: string) =>
        set.reduce(
          (all, { outcomes: [[chance, letters]] }) =>
            all * (letters.includes(letter) ? 1 - chance : 1),
          1,
        );
      best = Math.max(
        best,
        [...'abcdefghij'].reduce((sum, letter) => sum + 1 - miss(letter), 0),
      );
    }
    return best;
  }

  test.each([1, 0.7])(
    'buys in one round what the best set does, where items work with %d',
    async (probability) => {
      for (let seed = 0; seed < 8; seed++) {
        const items = randomItems(seed, probability);
        const { expectedValue, expectedCost } = await plan(modelOf(items), {
          rounds: 1,
          budget: 1.2,
          effort: 0.2,
        });
        expect(expectedValue!.mean).toBeCloseTo(bestSet(Object.values(items), 1.2), 9);
        expect(expectedCost.p95).toBeLessThanOrEqual(1.2 + 1e-12);
      }
    },
  );

  test('rounds add value, up to what the best adaptive policy gets, and so does money', async () => {
    const options = {
      budget: 1.5,
      rounds: [1, 3],
      policies: ['tuned', 'optimal'],
      effort: 0.1,
    } as const;
    const { results, budgetCurve } = await compare(modelOf(randomItems(4, 0.5)), options);
    const [one, three, best] = results.map(({ expectedValue }) => expectedValue!.mean);
    expect(three).toBeGreaterThan(one);
    expect(three).toBeLessThanOrEqual(best + 1e-9);
    expect(results[1].gain!.mean).toBeCloseTo(three - one, 9);
    const values = budgetCurve!.points.map(({ expectedValue }) => expectedValue.mean);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(budgetCurve!.points.find(({ budget }) => budget === 1.5)!.expectedValue.mean).toBe(
      three,
    );
  });

  test('once it is spent, a run is done, unless a target was given', async () => {
    const model = modelOf({
      one: { cost: 2, outcomes: [[1, 'a']] },
      two: { cost: 9, outcomes: [[1, 'b']] },
    });
    const options = { budget: 5, observed: [[{ item: 0, outcome: [0] }]] };
    expect(await plan(model, options)).toMatchObject({
      status: 'done',
      reason: 'budget',
      expectedValue: { mean: 1 },
    });
    expect(await plan(model, { ...options, target: 2 })).toMatchObject({
      status: 'unreachable',
      reason: 'budget',
    });
    await expect(plan(model, { budget: 5, require: ['two'] })).rejects.toThrow(
      /^--require.*--budget/,
    );
    await expect(plan(model, { budget: -1 })).rejects.toThrow(/^--budget/);
  });
});

describe('the reachable target', () => {
  const builder = new ModelBuilder();
  const shared = (at: number) => builder.element(`shared ${at}`);
  const spare = builder.branch(builder.item('spare'));
  for (let at = 0; at < 12; at++) {
    builder.cover(spare, shared(at));
    for (const side of ['then', 'else']) {
      const branch = builder.branch(builder.item(`test ${at}`), 0.5);
      for (const element of [shared(at), builder.element(`${side} ${at}`)])
        builder.cover(branch, element);
    }
  }
  const suite = builder.build();

  test.each([
    { rounds: 1 },
    { rounds: 3 },
    { rounds: 1, mode: 'batch' },
    { rounds: 3, mode: 'batch' },
  ] as const)('twelve tests that each take one of two branches cost 12 (%o)', async (options) => {
    const report = await plan(suite, { ...quick, ...options, trials: 20 });
    expect(report).toMatchObject({
      reachable: true,
      expectedCost: { mean: 12 },
      successProbability: 1,
    });
    expect(report.warnings.join()).toContain('reachable target');
  });

  test('inspect names the needless test and the flaky branches', async () => {
    const { needless, flaky } = await inspect(suite);
    expect([needless, flaky.length]).toEqual([['spare'], 24]);
  });

  test('a second item is tried only where the first missed', async () => {
    const model = modelOf({
      first: { outcomes: [[0.8, 'a']] },
      second: { cost: 5, outcomes: [[0.5, 'a']] },
    });
    const { expectedCost, successProbability } = await plan(model, {
      ...quick,
      target: 'reachable',
    });
    expect([expectedCost.mean, successProbability]).toEqual([1 + 0.2 * 5, 1]);
  });
});

describe('targets', () => {
  const items: Record<string, ItemSpec> = {
    one: { outcomes: [[0.9, 'a']] },
    two: { outcomes: [[0.9, 'a']] },
    banned: { cost: 100, outcomes: [[1, 'x']] },
  };

  test('a sure item does not stand in for a forbidden one', async () => {
    const forbid = ['banned'];
    const report = await plan(modelWithSureItem(modelOf(items), { forbid }), { ...quick, forbid });
    expect([report.target, report.expectedCost.mean]).toEqual([1, 1.13]);
  });

  test('a fraction is taken as a value, with a warning', async () => {
    const { target, warnings } = await plan(modelOf(items), { ...quick, target: 0.9 });
    expect([target, warnings.join()]).toEqual([0.9, expect.stringContaining('--target 90%')]);
  });

  test('weights that drown in rounding are reached in any order', async () => {
    const random = randomSource('order').stream(0);
    for (let turn = 0; turn < 30; turn++) {
      const builder = new ModelBuilder();
      for (let at = 0; at < 40; at++) {
        builder.setWeight(builder.element(`e${at}`), Math.exp(-at * (1 + random())));
        builder.cover(builder.branch(builder.item(`i${at}`)), at);
      }
      const round = Array.from({ length: 40 }, (_, item) => ({
        item,
        outcome: [item],
        key: random(),
      }));
      const observed = [round.sort((a, b) => a.key - b.key)];
      expect((await plan(builder.build(), { observed })).status).toBe('done');
    }
  });
});

test('sure items give a cover, what each is for, and a proof', async () => {
  const model = modelOf({
    ab: { cost: 2, outcomes: [[1, 'ab']] },
    c: { cost: 3, outcomes: [[1, 'c']] },
    all: { cost: 9, outcomes: [[1, 'abc']] },
  });
  expect(await plan(model)).toMatchObject({
    items: ['ab', 'c'],
    purposes: [
      { elements: ['a', 'b'], others: 0 },
      { elements: ['c'], others: 0 },
    ],
    isCover: true,
    lowerBound: 5,
  });
});
