import { allOrNothing, pastRuns, randomSource } from '@subcover/distributions';
import { coverage, facilityLocation } from '@subcover/functions';
import { readInstance, type ReadInstanceOptions } from '@subcover/io';
import { describe, expect, test } from 'vitest';
import { compare, plan } from '../src/index.js';

const ITEMS = 10;
const quick = { effort: 0.05, lowerBound: false };

/** Each run is wet or dry. Even items mostly work in the wet, and odd ones in the dry. */
function weatherRuns(seed: string, count: number): number[][][] {
  const random = randomSource(seed).stream(0);
  return Array.from({ length: count }, () => {
    const weather = random() < 0.7 ? 0 : 1;
    return Array.from({ length: ITEMS }, (_, item) =>
      [0, 1, 2]
        .map((at) => (item + 2 * at) % 8)
        .filter(() => random() < (item % 2 === weather ? 0.9 : 0.35)),
    );
  });
}

async function logOf(
  runs: (number[] | undefined)[][],
  options: ReadInstanceOptions = { runs: 'together' },
) {
  const rows = runs.flatMap((run, at) =>
    run.flatMap((covered, item) =>
      (covered ? ['', ...covered.map((each) => `e${each}`)] : []).map(
        (element) => `${at},i${item},${element}`,
      ),
    ),
  );
  const bytes = new TextEncoder().encode(['run,item,element', ...rows].join('\n'));
  return (await readInstance({ name: 'log.csv', bytes }, options)).model;
}

describe('on logs from a known model', async () => {
  // So many fresh runs stand for the truth.
  const testOn = await logOf(weatherRuns('truth', 1500));
  const logs = await Promise.all(
    Array.from({ length: 20 }, (_, seed) => logOf(weatherRuns(`log ${seed}`, 40))),
  );

  test('the interval holds the true cost about 19 times in 20, which one from the model does not', async () => {
    const holds = { log: 0, model: 0 };
    for (const [seed, log] of logs.entries()) {
      for (const [name, model] of [
        ['log', log],
        ['model', { ...log, log: undefined }],
      ] as const) {
        const { results, basis } = await compare(model, {
          ...quick,
          seed,
          target: 5,
          rounds: [1],
          policies: ['score'],
          testOn,
          trials: name === 'log' ? undefined : 1000,
        });
        const [{ cost, tested }] = results;
        expect(basis).toBe(name === 'log' ? 'held-out-runs' : 'model');
        holds[name] += Number(cost.low <= tested!.cost.mean && tested!.cost.mean <= cost.high);
      }
    }
    expect(holds.log).toBeGreaterThanOrEqual(17);
    expect(holds.model).toBeLessThan(14);
  });

  test.each([1, 2])('batches reach their confidence on new runs, in %d rounds', async (rounds) => {
    let success = 0;
    for (const [seed, log] of logs.slice(0, 8).entries()) {
      const options = {
        ...quick,
        seed,
        target: 5,
        rounds: [rounds],
        mode: 'batch',
        confidence: 0.8,
        testOn,
      } as const;
      success +=
        (await compare(log, { ...options, policies: ['score'] })).results[0].tested!
          .successProbability / 8;
    }
    expect(success).toBeGreaterThan(0.78);
    expect(success).toBeLessThan(0.95);
  });

  test('a confidence that the log cannot vouch for is said', async () => {
    const { warnings } = await plan(logs[0], {
      ...quick,
      target: 5,
      rounds: 1,
      mode: 'batch',
      confidence: 0.99,
    });
    expect(warnings.join()).toMatch(/cannot support a confidence of 99%: 40 runs/);
  });

  test('a budget holds on a log, with retries', async () => {
    const { results } = await compare(logs[0], {
      ...quick,
      budget: 3,
      attempts: 2,
      rounds: [2],
      budgetCurve: false,
      testOn,
    });
    expect(results[0].tested!.cost.quantiles.at(-1)).toBe(3);
    const { low, high } = results[0].expectedValue!;
    expect(results[0].tested!.expectedValue!.mean).toSatisfy(
      (mean: number) => low < mean && mean < high,
    );
  });

  test('what needs independence is left out or refused, by name', async () => {
    const { lowerBound, notes } = await compare(logs[0], { effort: 0.05, target: 5, rounds: [1] });
    expect([lowerBound, notes.join()]).toEqual([null, expect.stringContaining('go together')]);
    await expect(plan(logs[0], { policy: 'optimal' })).rejects.toThrow(/^policy optimal/);
  });
});

test.each(['together', 'separate'] as const)(
  'a plan gets no credit for fitting the runs that made it (%s)',
  async (runs) => {
    // Sixty coins alike: whichever looks best, the true cost is the mean of a geometric series.
    const random = randomSource('coins').stream(0);
    const log = await logOf(
      Array.from({ length: 30 }, () =>
        Array.from({ length: 60 }, () => (random() < 0.25 ? [0] : [])),
      ),
      { runs },
    );
    const { expectedCost } = await plan(log, { ...quick, rounds: 1 });
    const fitted = await plan({ ...log, log: undefined }, { ...quick, rounds: 1 });
    expect(fitted.expectedCost.mean).toBeLessThan(2.8);
    expect(expectedCost.mean).toBeGreaterThan(2.8);
    expect(expectedCost.high).toBeGreaterThan(4);
  },
);

test('a round learns from an outcome that covered nothing of use', async () => {
  // The probe covers element 1, which counts for nothing, just when the left item will work.
  const runs = Array.from({ length: 20 }, (_, run) => (run % 2 ? [[1], [0], []] : [[], [], [0]]));
  const worlds = pastRuns(runs);
  const items = ['probe', 'left', 'right'].map((id, item) => ({
    id,
    cost: 1,
    distribution: worlds.marginal(item),
  }));
  const instance = { objective: coverage(2, { weights: [1, 0] }), items, worlds };
  for (const [outcome, next] of [
    [[1], 'left'],
    [[], 'right'],
  ] as const) {
    const report = await plan<ArrayLike<number>>(instance, {
      ...quick,
      rounds: 2,
      observed: [[{ item: 0, outcome }]],
    });
    expect(report.items[0]).toBe(next);
  }
});

test('runs go together in any family', async () => {
  const runs = Array.from({ length: 20 }, (_, run) =>
    run % 2
      ? [
          [5, 5],
          [0, 0],
          [4, 0],
        ]
      : [
          [0, 0],
          [5, 5],
          [4, 0],
        ],
  );
  const worlds = pastRuns(runs);
  const items = [1, 1, 1].map((cost, item) => ({
    id: `site ${item}`,
    cost,
    distribution: worlds.marginal(item),
  }));
  const report = await plan<ArrayLike<number>>(
    { objective: facilityLocation(2), items, worlds, target: 10 },
    { ...quick, rounds: 1 },
  );
  expect(report).toMatchObject({ basis: 'held-out-runs', successProbability: 1 });
  expect(report.items.slice(0, 2).toSorted()).toEqual(['site 0', 'site 1']);
});

test('two runs are too few, and are taken as they were recorded', async () => {
  const report = await plan(
    await logOf(
      [
        [[0], [1]],
        [[1], [0]],
      ],
      {},
    ),
    quick,
  );
  expect(report).toMatchObject({
    basis: 'too-few-runs',
    successProbability: 1,
    log: { kind: 'together', isDetected: true },
  });
  expect(report.warnings.join()).toContain('Too few runs');
});

test('gaps in a log are filled from other runs', async () => {
  const runs = weatherRuns('gaps', 30).map((run, at) =>
    run.map((covered, item) => ((at + item) % 4 ? covered : undefined)),
  );
  expect(await plan(await logOf(runs), { ...quick, target: 5 })).toMatchObject({
    status: 'plan',
    trials: 30,
  });
});

describe('exhaustive runs', () => {
  // Eight cases. Tests 0 to 2 each tell one bit, and the others only whether it is one given case.
  const tests = [
    ...[0, 1, 2].map((bit) => (each: number) => (each >> bit) & 1),
    ...[0, 5].map((one) => (each: number) => Number(each === one)),
  ];
  const cases = [...Array(8).keys()];
  const runs = cases.map((truth) =>
    tests.map((answer) => cases.filter((other) => answer(other) !== answer(truth))),
  );

  test.each(['tuned', 'greedy', 'optimal'] as const)(
    '%s takes exactly log₂ of the cases',
    async (policy) => {
      const report = await plan(await logOf(runs, { runs: 'exhaustive' }), {
        ...quick,
        policy,
        target: 7,
      });
      expect(report).toMatchObject({
        basis: 'model',
        exact: true,
        expectedCost: { mean: 3 },
        successProbability: 1,
      });
    },
  );

  test('an outcome that fits no case is pointed out, and retries are refused', async () => {
    const model = await logOf(runs, { runs: 'exhaustive' });
    const { warnings } = await plan(model, {
      ...quick,
      target: 7,
      observed: [[{ item: 0, outcome: [] }]],
    });
    expect(warnings.join()).toContain('fits none of the runs');
    await expect(plan(model, { attempts: 2 })).rejects.toThrow(/attempts.*exhaustive/);
  });
});

test('worlds of any kind decide the trials', async () => {
  // Both items work, or neither: the second is never of use.
  const worlds = {
    given: () => (random) => {
      const works = random.stream(0)() < 0.5;
      return () => (works ? [0] : []);
    },
  };
  const items = ['one', 'two'].map((id) => ({ id, cost: 1, distribution: allOrNothing([0], 0.5) }));
  const { successProbability } = await plan(
    { objective: coverage(1), items, worlds },
    { ...quick, rounds: 1 },
  );
  expect(successProbability).toBeCloseTo(0.5, 1);
});
