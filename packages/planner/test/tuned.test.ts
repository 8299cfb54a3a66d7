import { exactCost, optimalRounds, pairedDifference } from '@subcover/analysis';
import { Run, scorePolicy, Simulator } from '@subcover/core';
import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { edificeInstance, missingElement } from '@subcover/edifice';
import { coverage } from '@subcover/functions';
import { runTuningJob, tune, tunedPolicy, tuneWith } from '@subcover/planner';
import { InputError, type Policy } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { fewLargeOutcomes, scattered, upTo, type Covered } from './instances.js';

const random = randomSource(1).derive('policy');
const worlds = randomSource(1).derive('worlds');
const play = <Outcome>(policy: Policy<Outcome>, trials: number) =>
  new Simulator(policy, { worlds }).run(0, trials);

describe('on small instances with few large outcomes, by exact cost', () => {
  it.each([
    [0, 7],
    [1, 7],
    [2, 7],
    [3, 5],
    [4, 5],
  ])(
    'is near the optimum, no dearer than score, and no dearer with more rounds (%i)',
    (seed, target) => {
      const instance = fewLargeOutcomes(seed, target);
      let withFewer = Infinity;
      for (const rounds of [1, 2, 3]) {
        const options = { rounds, random };
        const tuned = exactCost(tunedPolicy(instance, options));
        const best = optimalRounds(instance, options).cost.mean;
        expect(tuned.successProbability).toBeCloseTo(1, 9);
        expect(tuned.cost.mean).toBeGreaterThanOrEqual(best - 1e-9);
        expect(tuned.cost.mean).toBeLessThan((rounds === 1 ? 1.02 : 1.1) * best);
        // Tuning sees 12,000 worlds, in which these costs are known to about 1%.
        expect(tuned.cost.mean).toBeLessThan(
          1.01 * exactCost(scorePolicy(instance, options)).cost.mean,
        );
        expect(tuned.cost.mean).toBeLessThan(1.01 * withFewer);
        withFewer = tuned.cost.mean;
      }
    },
  );
});

describe("on the paper's hard instances", () => {
  it('pays (n + 3) / 2 for the missing element in one round, and 2 in two', () => {
    const instance = missingElement({ size: 20 });
    const costIn = (rounds: number) =>
      exactCost(tunedPolicy(instance, { rounds, random })).cost.mean;
    expect(costIn(1)).toBeCloseTo(11.5, 9);
    expect(costIn(2)).toBeCloseTo(2, 9);
  });

  it('follows the canonical path of an edifice when it has the rounds', () => {
    const instance = edificeInstance({ size: 7, levels: 2 });
    const costsIn = (rounds: number) =>
      play(tunedPolicy(instance, { rounds, random, effort: 0.2 }), 200).costs;
    expect(Math.max(...costsIn(3))).toBeLessThanOrEqual(3);
    expect(costsIn(2).reduce((sum, cost) => sum + cost) / 200).toBeGreaterThan(4.5);
  });
});

describe('on a larger instance', () => {
  const instance = scattered(0, { items: 400, elements: 80, share: 0.05, probability: 0.8 });

  it.each(['sequence', 'batch'] as const)('is clearly cheaper than score in %s mode', (mode) => {
    const options = { rounds: 3, random, mode, effort: 0.2 };
    const tuned = play(tunedPolicy(instance, options), 300);
    const score = play(scorePolicy(instance, options), 300);
    expect(pairedDifference(tuned, score).high).toBeLessThan(0);
  });

  it.each(['sequence', 'batch'] as const)(
    'opens with a cheapest cover when items hardly fail, in %s mode',
    (mode) => {
      const shape = { items: 600, elements: 150, share: 0.04 };
      const options = { rounds: 3, random, mode, effort: 0.3 };
      const cheapest = play(tunedPolicy(scattered(1, { ...shape, probability: 1 }), options), 1)
        .costs[0];
      const { costs, reached } = play(
        tunedPolicy(scattered(1, { ...shape, probability: 0.995 }), options),
        100,
      );
      expect(Math.min(...costs)).toBeLessThanOrEqual(1.005 * cheapest);
      expect(reached.reduce((sum, each) => sum + each)).toBeGreaterThanOrEqual(95);
    },
  );

  it('tunes the same when its jobs are copied and finish out of order', async () => {
    const options = { rounds: 3, random, effort: 0.05 };
    let delay = 0;
    const elsewhere = await tuneWith(instance, options, async (job) => {
      await new Promise((resolve) => setTimeout(resolve, (delay = (delay + 2) % 3)));
      return structuredClone(runTuningJob({ ...instance }, options, structuredClone(job)));
    });
    expect(elsewhere).toEqual(tune(instance, options));
  });

  it('still reaches the target with no effort at all', () => {
    const { reached } = play(tunedPolicy(instance, { rounds: 2, random, effort: 0 }), 50);
    expect([...reached]).toEqual(Array(50).fill(1));
  });
});

describe('with sure items', () => {
  const weights = [0.1, 0.2, 0.3, 0.1, 0.7, 0.2, 0.1, 0.3];

  it.each([2, 1.7, 0.6])('plans a cheapest cover of %f, in one round', (target) => {
    for (const seed of upTo(8)) {
      const { items } = scattered(seed, { items: 11, elements: 8, share: 0.35, probability: 1 });
      const all = { id: 'all', cost: 500, distribution: sure<Covered>(upTo(8)) };
      const list = [...upTo(11).map((item) => items.at(item)!), all];
      const instance = { objective: coverage(8, { weights }), items: list, target };

      let cheapest = Infinity;
      for (const mask of upTo(1 << list.length)) {
        const chosen = list.filter((_, item) => (mask >> item) & 1);
        const covered = new Set(
          chosen.flatMap(({ distribution }) => Array.from(distribution.sample(() => 0))),
        );
        if ([...covered].reduce((sum, element) => sum + weights[element], 0) < target - 1e-9)
          continue;
        cheapest = Math.min(
          cheapest,
          chosen.reduce((sum, { cost }) => sum + cost, 0),
        );
      }
      const history = new Simulator(tunedPolicy(instance, { rounds: 3, random }), { worlds }).play(
        0,
      );
      expect([history.spent, history.rounds.length]).toEqual([cheapest, 1]);
    }
  });

  it('covers what is left when a sure item fails after all', () => {
    const items = [
      { id: 'both', cost: 1, distribution: sure(['a', 'b']) },
      { id: 'a', cost: 1, distribution: sure(['a']) },
      { id: 'b', cost: 1, distribution: sure(['b']) },
    ];
    const run = new Run(
      tunedPolicy<ArrayLike<string>>(
        { objective: coverage(['a', 'b']), items },
        { rounds: 2, random },
      ),
    );
    expect(run.next().items).toEqual(['both']);
    run.report([{ item: 'both', outcome: ['a'] }]);
    expect(run.next().items).toEqual(['b']);
  });
});

it.each([1e-18, 1e-40, 1e-300])('plans with a chance as small as %d', (tiny) => {
  const rows: [number[], number][] = [
    [[1], tiny],
    [[0, 1], 0.5],
    [[1], 0.5],
    [[0, 1], tiny],
    [[0, 1], 0.5],
  ];
  const items = rows.map(([elements, probability], item) => ({
    id: `${item}`,
    cost: 1,
    distribution: allOrNothing(elements, probability),
  }));
  const options = { rounds: 4, random, effort: 0 };
  const usual = tunedPolicy({ objective: coverage(2), items }, options);
  expect(exactCost(usual).successProbability).toBeCloseTo(0.75, 9);
  const hopeful = { objective: coverage(2, { demands: [2, 1] }), items: [items[0], items[3]] };
  expect(new Run(tunedPolicy(hopeful, { ...options, mode: 'batch' })).next().status).toBe('plan');
});

it('counts the same work whether weights are whole or sum to 1', () => {
  const whole = scattered(2, { items: 30, elements: 12, share: 0.3, probability: 0.5 });
  const weights = upTo(12).map((element) => 1 + (element % 3));
  const workWith = (scale: number) => {
    const objective = coverage(12, { weights: weights.map((weight) => weight * scale) });
    const options = { rounds: 3, random, effort: 0 };
    const instance = { ...whole, objective };
    const job = { tuning: tune(instance, options), from: 0, to: 2000 };
    return runTuningJob(instance, options, job).trialWork;
  };
  expect(workWith(1 / 24)).toBe(workWith(1));
});

it('opens a last round with the cheap item that may finish it alone', () => {
  const items = [
    { id: 'x', cost: 1, distribution: allOrNothing([0], 0.5) },
    { id: 'both', cost: 2, distribution: allOrNothing([0, 1], 0.5) },
    { id: 'y', cost: 3, distribution: allOrNothing([1], 0.9) },
    { id: 'dear', cost: 9, distribution: allOrNothing([0], 0.9) },
  ];
  const policy = tunedPolicy({ objective: coverage(2), items }, { rounds: 2, random, effort: 0 });
  // It costs 8, against 12.38 with `both` last.
  expect(new Run(policy, [[{ item: 'x', outcome: [] }]]).next().items).toEqual([
    'both',
    'y',
    'dear',
  ]);
});

it('refuses a tuning that counts on more rounds than there are', () => {
  const instance = scattered(0, { items: 60, elements: 20, share: 0.2, probability: 0.5 });
  const tuning = tune(instance, { rounds: 4, random, effort: 0 });
  expect(() => tunedPolicy(instance, { rounds: 2, random, tuning })).toThrow(/^tuning/);
});

it.each([
  [{ rounds: 2, mode: 'batch' as const, confidence: 95 }, /^confidence/],
  [{ rounds: 0 }, /^rounds/],
  [{ rounds: 2, effort: -1 }, /^effort/],
  [{ rounds: 2, mode: 'both' as 'batch' }, /^mode/],
])('refuses the options %o', (options, place) => {
  const instance = scattered(0, { items: 3, elements: 2, share: 1, probability: 1 });
  expect(() => tunedPolicy(instance, { ...options, random })).toThrow(InputError);
  expect(() => tunedPolicy(instance, { ...options, random })).toThrow(place);
});
