import { Run } from '@subcover/core';
import { pastRuns, randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance, RunsKind } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { compare, plan, preparePolicy, type PlanReport, type PolicyMaker } from '../src/index.js';

/** What a try costs if it is left to finish, and what it then covers. */
type Cell = readonly [cost: number, covered: readonly string[]];
type Log = readonly (readonly Cell[])[];
type Slots = readonly (readonly [item: number, limit: number])[];

const IDS = ['a', 'b', 'c'];
const CUT_OFF = 100;
const solved = (cost: number): Cell => (cost < CUT_OFF ? [cost, ['x']] : [CUT_OFF, []]);

function instanceOf(log: Log, kind: RunsKind = 'together'): Instance<readonly string[]> {
  const worlds = pastRuns(
    log.map((run) => run.map(([, covered]) => covered)),
    { kind, costs: log.map((run) => run.map(([cost]) => cost)) },
  );
  const items = log[0].map((_, item) => ({
    id: IDS[item],
    cost: log.reduce((sum, run) => sum + run[item][0], 0) / log.length,
    distribution: worlds.marginal(item),
  }));
  const elements = new Set(log.flat().flatMap(([, covered]) => covered));
  return { objective: coverage([...elements]), items, worlds };
}

function slotsOf({ items, limits }: PlanReport): Slots {
  return items.map((id, at) => [IDS.indexOf(id), limits?.[at] ?? Infinity]);
}

/** The mean value and cost of following the slots, by the rule as the manual states it. */
function follow(slots: Slots, log: Log, target: number = 1): { value: number; cost: number } {
  let [value, cost] = [0, 0];
  for (const run of log) {
    const seen = new Set<string>();
    for (const [item, limit] of slots) {
      if (seen.size >= target) break;
      cost += Math.min(limit, run[item][0]);
      if (run[item][0] <= limit) for (const each of run[item][1]) seen.add(each);
    }
    value += seen.size;
  }
  return { value: value / log.length, cost: cost / log.length };
}

/** Every schedule within the budget whose limits are costs of the log, and rise for each item. */
function* everySchedule(log: Log, left: number, head: Slots = []): Generator<Slots> {
  yield head;
  for (const item of log[0].keys())
    for (const limit of new Set(log.map((run) => run[item][0])))
      if (limit <= left && head.every(([other, before]) => other !== item || before < limit))
        yield* everySchedule(log, left - limit, [...head, [item, limit]]);
}

/** `a` is quick on two problems in five and solves no others. `b` is slow, and solves most. */
function mixedLog(seed: number, count: number): Log {
  const draw = randomSource(String(seed)).stream(0);
  return Array.from({ length: count }, () => [
    solved(draw() < 0.4 ? 10 ** draw() : CUT_OFF),
    solved(10 + 110 * draw()),
  ]);
}

describe('limits', () => {
  it('solves as many of a list of cases as the best of all schedules, in hardly more time', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const draw = randomSource(String(seed)).stream(0);
      const log = Array.from({ length: 5 }, () =>
        IDS.map(() => solved(Math.ceil(4 * 60 ** draw()))),
      );
      const options = { limits: true, budget: 50, rounds: 1, trials: 2 };
      const ours = follow(slotsOf(await plan(instanceOf(log, 'exhaustive'), options)), log);
      const all = Array.from(everySchedule(log, 50), (slots) => follow(slots, log));
      const most = all.reduce((best, { value }) => Math.max(best, value), 0);
      expect(ours.value, `seed ${seed}`).toBe(most);
      // The last try runs to the end of the budget, so a run that fails pays all of it.
      const least = Array.from(everySchedule(log, 50))
        .filter((_, at) => all[at].value === most)
        .map((slots) => {
          const unused = slots.reduce((left, [, limit]) => left - limit, 50);
          return follow(slots, log).cost + (1 - most) * unused;
        })
        .reduce((best, cost) => Math.min(best, cost));
      expect(ours.cost, `seed ${seed}`).toBeLessThanOrEqual(1.05 * least);
    }
  });

  it('brings an item again with a longer limit, and leaves each to finish if there is no budget', async () => {
    const runs = [
      [1, 100],
      [1, 100],
      [100, 10],
      [100, 10],
      [90, 100],
    ];
    const log = runs.map((run) => run.map(solved));
    const report = await plan(instanceOf(log, 'exhaustive'), { limits: true, trials: 2 });
    expect(report.items).toEqual(['a', 'b', 'a', 'b']);
    expect(report.limits).toEqual([1, 10, null, null]);
  });

  it('forecasts from held-out runs what new ones come to, and never passes the budget', async () => {
    const options = { limits: true, budget: CUT_OFF };
    const report = await plan(instanceOf(mixedLog(1, 80)), options);
    const slots = slotsOf(report);
    const truth = follow(slots, mixedLog(2, 5000));
    expect(report).toMatchObject({ basis: 'held-out-runs', trials: 80, overBudgetProbability: 0 });
    expect(slots.reduce((sum, [, limit]) => sum + limit, 0)).toBeCloseTo(CUT_OFF, 9);
    expect(truth.cost).toBeGreaterThan(report.expectedCost.low);
    expect(truth.cost).toBeLessThan(report.expectedCost.high);
    // Knowing the model, one would give `a` its longest time and `b` the rest.
    const ideal = follow(
      [
        [0, 10],
        [1, 90],
      ],
      mixedLog(2, 5000),
    );
    expect(truth.value).toBeGreaterThan(0.98 * ideal.value);
    expect(truth.cost).toBeLessThan(1.05 * ideal.cost);
  });

  it('leaves little slack where costs come in tight clusters', async () => {
    const draw = randomSource('1').stream(0);
    const near = (cost: number): Cell => solved(cost * (1 + 0.02 * draw()));
    const kinds = [
      () => [near(20), solved(100)],
      () => [near(0.1), solved(100)],
      () => [solved(100), near(40)],
    ];
    const log = Array.from({ length: 60 }, (_, run) => kinds[Math.floor(run / 20)]());
    const report = await plan(instanceOf(log), { limits: true, budget: 99, rounds: 1 });
    expect(follow(slotsOf(report), log).value).toBe(1);
    expect(follow(slotsOf(report), log).cost).toBeLessThan(30);
  });

  it('gets the most value where tries cover several elements', async () => {
    const log: Log = [
      [
        [2, ['x']],
        [30, ['x', 'y', 'z']],
        [5, ['y']],
      ],
      [
        [3, ['x']],
        [60, ['x', 'y', 'z']],
        [6, ['y', 'z']],
      ],
    ];
    const options = { limits: true, budget: 40, rounds: 1, trials: 2 };
    const slots = slotsOf(await plan(instanceOf(log, 'exhaustive'), options));
    expect(follow(slots, log, 3).value).toBe(3);
  });

  it('goes on from a stopped try, with the runs that it leaves possible', async () => {
    const log = [5, 5, 5, 50, 100].map((cost) => [solved(cost), solved(cost === 5 ? 1 : 100)]);
    const instance = instanceOf(log, 'exhaustive');
    const stopped = { item: 0, outcome: [], cost: 10 };
    const options = { limits: true, budget: 70, trials: 400 };
    const report = await plan(instance, { ...options, observed: [[stopped]] });
    expect(report).toMatchObject({ spent: 10, items: ['a'], limits: [60] });
    expect(report.successProbability).toBeCloseTo(0.5, 1);

    const ended = await plan(instance, {
      ...options,
      observed: [[{ ...stopped, stopped: false }]],
    });
    expect(ended.items).not.toContain('a');
    const forbidden = await plan(instance, { ...options, forbid: ['a'], observed: [[stopped]] });
    expect(forbidden.items).not.toContain('a');
    await expect(
      plan(instance, { ...options, observed: [[{ item: 0, outcome: [] }]] }),
    ).rejects.toThrow(/how long it ran/);
  });

  it("cuts any policy's limits to what is left of the budget, in a real run as in a trial", async () => {
    const fixed: PolicyMaker<readonly string[]> = {
      name: 'fixed',
      create: (instance) => ({
        name: 'fixed',
        instance,
        rounds: 1,
        nextRound: () => ({ items: [0, 1, 0, 1], limits: [5, 20, null, 7], stopAt: 1 }),
      }),
    };
    const log = mixedLog(3, 30);
    const options = { limits: true, budget: 60 };
    const { results } = await compare(instanceOf(log), {
      ...options,
      policies: [fixed],
      budgetCurve: false,
    });
    const expected = follow(
      [
        [0, 5],
        [1, 20],
        [0, 35],
      ],
      log,
    );
    expect(results[0].cost.mean).toBeCloseTo(expected.cost, 9);
    expect(results[0].successProbability).toBeCloseTo(expected.value, 9);

    const run = new Run(
      (await preparePolicy(instanceOf(log), { ...options, policy: fixed })).policy,
    );
    expect(run.next()).toMatchObject({ items: ['a', 'b', 'a'], limits: [5, 20, 35] });
    run.record({ item: 'a', outcome: [], cost: 8 });
    expect(run.next()).toMatchObject({ items: ['b', 'a'], limits: [20, 32] });
  });

  it('keeps to a limit on the number of tries', async () => {
    const report = await plan(instanceOf(mixedLog(1, 12)), {
      limits: true,
      budget: 100,
      maxItems: 1,
    });
    expect(report).toMatchObject({ items: ['b'], limits: [100] });
  });

  it('is null unless asked for, and refuses by name what cannot work', async () => {
    const instance = instanceOf(mixedLog(1, 6));
    expect((await plan(instance, { policy: 'rate' })).limits).toBeNull();
    const refusals = [
      [{ mode: 'batch' }, '--mode batch'],
      [{ attempts: 2 }, '--attempts'],
      [{ require: ['a'] }, '--require'],
      [{ listAll: true }, '--list-all'],
      [{ policy: 'score' }, '--policy score'],
    ] as const;
    for (const [options, name] of refusals)
      await expect(plan(instance, { ...options, limits: true })).rejects.toThrow(name);
    await expect(plan({ ...instance, worlds: undefined }, { limits: true })).rejects.toThrow(
      'there is no log',
    );
  });
});

it('claims no certainty from held-out runs that all end with nothing', async () => {
  // Three runs are each solved by an item that solves no other, which no plan from the others would list.
  const log = [0, 1, 2, 3, 4].map((run) =>
    IDS.map((_, item) => solved(item === run ? 5 : CUT_OFF)),
  );
  const report = await plan(instanceOf(log), {
    limits: true,
    budget: 5,
    rounds: 2,
  });
  expect(report.expectedValue?.mean).toBe(0);
  expect(report.expectedValue?.high).toBeCloseTo(1 - 0.05 ** (1 / 5));
});
