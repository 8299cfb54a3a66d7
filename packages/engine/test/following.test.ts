import { Run, Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { describe, expect, test } from 'vitest';
import { plan, preparePolicy, type PlanOptions } from '../src/index.js';
import { modelOf, type ItemSpec } from './models.js';

/** Three items of two or three outcomes over four elements. Some exclude each other, and some fail. */
function itemsFor(seed: string): Record<string, ItemSpec> {
  const random = randomSource(seed).stream(0);
  const letters = () => [...'abcd'].filter(() => random() < 0.55).join('') || 'a';
  const item = (): ItemSpec => ({
    cost: 1 + Math.floor(9 * random()),
    outcomes:
      random() < 0.5
        ? [[0.75, letters()]]
        : [
            [0.5, letters()],
            [0.25, letters()],
          ],
  });
  return { x: item(), y: item(), z: item() };
}

/** What a user comes to who asks `plan` before each round, and does just as it says, in every world. */
async function followed(items: Record<string, ItemSpec>, options: PlanOptions, observed = []) {
  const model = modelOf(items);
  const report = await plan(model, { ...options, observed });
  const isSuccess =
    report.reason === 'reached' || (report.reachable && report.reason === 'exhausted');
  expect(report.spent).toBeLessThanOrEqual(options.budget ?? Infinity);
  if (report.status !== 'plan') {
    return { cost: 0, success: Number(isSuccess), value: Math.min(report.value, report.target) };
  }

  const total = { cost: 0, success: 0, value: 0 };
  const goOn = async (round, probability: number) => {
    const tries = [...observed.flat(), ...round];
    const covered = new Set(
      tries.flatMap(({ outcome }) => outcome.map((at) => model.elementIds[at])),
    );
    const isLeft = (id: string) =>
      !options.forbid?.includes(id) &&
      tries.filter(({ item }) => model.itemIds[item] === id).length < (options.attempts ?? 1);
    const mayAdd = Object.entries(items).some(
      ([id, { outcomes }]) =>
        isLeft(id) &&
        outcomes.some(([, letters]) => [...letters].some((each) => !covered.has(each))),
    );
    const mayStop = report.stopAt !== null && round.length >= Math.max(1, report.required);
    if (
      round.length === report.items.length ||
      (mayStop && (covered.size >= report.stopAt! || (report.reachable && !mayAdd)))
    ) {
      const rest = await followed(items, options, [...observed, round]);
      for (const key of ['cost', 'success', 'value']) total[key] += probability * rest[key];
      return;
    }
    const id = report.items[round.length];
    const { cost = 1, outcomes } = items[id];
    total.cost += probability * cost;
    for (const [chance, letters] of [...outcomes, [0.25, ''] as const]) {
      const outcome = [...letters].map((letter) => model.elementIds.indexOf(letter));
      await goOn([...round, { item: model.itemIds.indexOf(id), outcome }], probability * chance);
    }
  };
  await goOn([], 1);

  // The forecast holds from wherever the user stands, and not only from the start.
  expect(report.exact).toBe(true);
  expect(report.expectedCost.mean).toBeCloseTo(total.cost, 9);
  expect(report.successProbability).toBeCloseTo(total.success, 9);
  expect(report.expectedValue?.mean ?? total.value).toBeCloseTo(total.value, 9);
  if (options.mode === 'batch' && options.budget === undefined && report.round === report.rounds) {
    expect(total.success).toBeGreaterThanOrEqual(
      Math.min(options.confidence!, report.reach.probability - 0.03),
    );
  }
  return total;
}

const GOALS: Record<string, PlanOptions> = {
  'the maximum': { target: '100%' },
  'a part, with an item required': { target: 3, require: ['y'] },
  'the reachable target': { target: 'reachable' },
  'a budget': { budget: 10 },
  retries: { target: 3, attempts: 2, forbid: ['z'] },
};

const POLICIES: PlanOptions[] = [
  ...(['tuned', 'score', 'reduce'] as const).flatMap((policy) => [
    { policy, rounds: 2 },
    { policy, rounds: 2, mode: 'batch' as const, confidence: 0.6 },
  ]),
  { policy: 'greedy' },
  { policy: 'optimal' },
];

describe.each(Object.entries(GOALS))('towards %s', (name, goal) => {
  test.each(POLICIES)(
    'following plan through every world costs what was forecast: %o',
    async (policy) => {
      await followed(itemsFor(`${name} ${JSON.stringify(policy)}`), {
        ...goal,
        ...policy,
        effort: 0.01,
      });
    },
  );

  test('a prepared policy, run and simulated, is the one that plan follows', async () => {
    const model = modelOf(itemsFor(name));
    const options = { ...goal, rounds: 2, effort: 0.01 };
    const { policy, worlds } = await preparePolicy(model, options);
    const { rounds } = new Simulator(policy, { worlds }).play(1);
    const run = new Run(policy);
    for (const [at, round] of rounds.entries()) {
      expect(run.next().items).toEqual(
        (await plan(model, { ...options, observed: rounds.slice(0, at) })).items,
      );
      run.report(round.map(({ item, outcome }) => ({ item: model.itemIds[item], outcome })));
    }
    expect(run.next().status).not.toBe('plan');
  });
});

test.each([0, 3000])(
  'a run gives up once its last chance is gone, with %d weightless elements too',
  async (padding) => {
    const items: Record<string, ItemSpec> = {
      cheap: { outcomes: [[0.5, 'a']] },
      dear: {
        cost: 1000,
        outcomes: [
          [0.5, 'a'],
          [0.5, 'b'],
        ],
      },
    };
    const base = modelOf(
      items,
      Object.fromEntries(Array.from({ length: padding }, (_, at) => [`pad${at}`, 0])),
    );
    for (const policy of ['tuned', 'greedy', 'optimal'] as const) {
      const { expectedCost } = await plan(base, { policy, rounds: 2, effort: 0.05 });
      expect(expectedCost.mean).toBe(1 + 0.5 * 1000);
    }
  },
);
