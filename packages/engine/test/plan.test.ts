import { randomSource } from '@subcover/distributions';
import { modelInstance, type CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { describe, expect, test } from 'vitest';
import {
  plan,
  randomExample,
  runTrials,
  sensorExample,
  type PlanOptions,
  type Progress,
} from '../src/index.js';
import { modelOf } from './models.js';

const coins = modelOf({
  cheap: { cost: 1, outcomes: [[0.5, 'a']] },
  dear: { cost: 10, outcomes: [[1, 'a']] },
});

/** Does what a user does: plans, tries the list in the given world, reports, and plans again. */
async function follow(model: CoverageModel, options: PlanOptions, trial: number) {
  const instance = modelInstance(model);
  const world = randomSource(options.seed ?? 1)
    .derive('worlds')
    .derive(trial);
  const seen = instance.objective.tracker();
  const observed: { item: number; outcome: ArrayLike<number> }[][] = [];
  for (;;) {
    const report = await plan(model, { ...options, observed, trials: 1 });
    expect(report.warnings.join()).not.toContain('off the plan');
    if (report.status !== 'plan') return report;
    const round = [];
    for (const id of report.items) {
      const item = model.itemIds.indexOf(id);
      const outcome = instance.items.at(item)!.distribution.sample(world.stream(item));
      seen.add(outcome);
      round.push({ item, outcome });
      if (round.length >= report.required && seen.value >= (report.stopAt ?? Infinity)) break;
    }
    observed.push(round);
  }
}

describe('following the plans costs what plan forecast', () => {
  const sensors = sensorExample({ items: 14, elements: 16, probability: 0.6 }).model;
  const exclusive = modelOf({
    one: {
      cost: 1,
      outcomes: [
        [0.5, 'a'],
        [0.5, 'b'],
      ],
    },
    two: {
      cost: 2,
      outcomes: [
        [0.4, 'b'],
        [0.4, 'c'],
      ],
    },
    three: {
      cost: 3,
      outcomes: [
        [0.5, 'a'],
        [0.3, 'c'],
      ],
    },
  });
  const cases: [string, CoverageModel, PlanOptions][] = [
    ['tuned', sensors, { effort: 0.02 }],
    ['tuned in batches', sensors, { mode: 'batch', confidence: 0.8, rounds: 2, effort: 0.02 }],
    ['score', sensors, { policy: 'score', target: '90%', seed: 'other' }],
    ['reduce', sensors, { policy: 'reduce', rounds: 2 }],
    ['greedy', sensors, { policy: 'greedy', require: ['sensor-02'], forbid: ['sensor-07'] }],
    ['score with a required item', sensors, { policy: 'score', require: ['sensor-02'] }],
    ['greedy, where outcomes exclude each other', exclusive, { policy: 'greedy' }],
  ];

  test.each(cases)('%s', async (_, model, options) => {
    const trials = 6;
    const forecast = await plan(model, { ...options, trials });
    const ends = [];
    for (let trial = 0; trial < trials; trial++) ends.push(await follow(model, options, trial));
    const { costs } = await runTrials(model, { ...options, from: 0, to: trials });

    expect(ends.map(({ spent }) => spent)).toEqual([...costs]);
    expect(forecast.expectedCost.mean).toBeCloseTo(costs.reduce((a, b) => a + b) / trials, 9);
    const reached = ends.filter(({ status }) => status === 'done').length;
    expect(forecast.successProbability).toBe(reached / trials);
  });
});

test('a coin and a sure item cost 1 + 10 / 2', async () => {
  const report = await plan(coins, { rounds: 1, trials: 4000 });
  expect(report).toMatchObject({ status: 'plan', items: ['cheap', 'dear'], stopAt: 1, round: 1 });
  expect(report.expectedCost.low).toBeLessThan(6);
  expect(report.expectedCost.high).toBeGreaterThan(6);
  expect(report.tryProbabilities).toEqual([1, expect.closeTo(0.5, 1)]);
});

test('the status says why there is nothing to plan', async () => {
  const failed = [[{ item: 0, outcome: [] }]];
  expect(await plan(coins, { observed: [[{ item: 0, outcome: [0] }]] })).toMatchObject({
    status: 'done',
    items: [],
    value: 1,
    spent: 1,
    successProbability: 1,
  });
  expect((await plan(coins, { observed: failed, rounds: 1 })).status).toBe('out-of-rounds');
  expect((await plan(coins, { observed: failed, forbid: ['dear'] })).status).toBe('unreachable');
  expect((await plan(coins, { target: 2 })).status).toBe('unreachable');
  expect((await plan(coins, { target: 0 })).status).toBe('done');
});

test('an item tried off the plan counts, with a warning', async () => {
  const model = modelOf({
    cheap: { cost: 1, outcomes: [[0.5, 'a']] },
    whim: { cost: 8, outcomes: [[0.1, 'a']] },
    dear: { cost: 10, outcomes: [[1, 'a']] },
  });
  const report = await plan(model, { observed: [[{ item: 1, outcome: [] }]] });
  expect(report).toMatchObject({ status: 'plan', round: 2, spent: 8 });
  expect(report.warnings).toEqual([expect.stringMatching(/Round 1 .* "whim", and not "cheap"/)]);
});

test('one trial is enough once nothing is left to chance', async () => {
  const report = await plan(coins, { observed: [[{ item: 0, outcome: [] }]] });
  expect(report).toMatchObject({ trials: 1, exact: true, expectedCost: { low: 10, high: 10 } });
});

test('the number of trials changes the forecast and not the plan', async () => {
  const { model } = sensorExample({ items: 30 });
  const [few, many] = [
    await plan(model, { trials: 3, effort: 0.02 }),
    await plan(model, { trials: 40, effort: 0.02 }),
  ];
  expect([many.items, many.stopAt]).toEqual([few.items, few.stopAt]);
  expect(many.expectedCost).not.toEqual(few.expectedCost);
});

test('a large instance gets fewer trials, and says so', async () => {
  const model = randomExample({ items: 300, elements: 1000, pairs: 250_000 });
  const report = await plan(model, { policy: 'greedy', target: '50%' });
  expect(report.trials).toBeLessThan(1000);
  expect(report.notes.join()).toContain(`${report.trials} trials`);
});

test('progress counts up to all the trials', async () => {
  const heard: Progress[] = [];
  await plan(coins, { trials: 100, onProgress: (progress) => heard.push(progress) });
  const done = heard.filter(({ stage }) => stage !== 'tuning').map(({ done }) => done);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(heard.at(-1)).toEqual({ stage: 'finishing', done: 100, total: 100 });
});

test('an abort from outside rejects with its reason and ends the work', async () => {
  const controller = new AbortController();
  let heard = 0;
  const onProgress = () => heard++ || setTimeout(() => controller.abort(new Error('enough')));
  const options = { policy: 'score', trials: 10_000_000, signal: controller.signal } as const;
  await expect(plan(coins, { ...options, onProgress })).rejects.toThrow('enough');
  const atAbort = heard;
  await new Promise((resume) => setTimeout(resume, 50));
  expect(heard).toBe(atAbort);
});

test.each([
  [{ rounds: 0 }, '--rounds'],
  [{ trials: 1.5 }, '--trials'],
  [{ trials: 1e9 }, '--trials'],
  [{ effort: 0 }, '--effort'],
  [{ mode: 'batch', confidence: 0 }, '--confidence'],
  [{ mode: 'batch', policy: 'greedy' }, '--mode'],
  [{ policy: 'best' }, '--policy'],
  [{ target: 'most' }, '--target'],
  [{ require: ['cheep'] }, '--require'],
  [{ require: ['dear'], forbid: ['dear'] }, '--require'],
])('%j is refused, naming %s', async (options, place) => {
  const error = await plan(coins, options as PlanOptions).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.place).toBe(place);
});
