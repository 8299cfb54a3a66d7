import { randomSource } from '@subcover/distributions';
import { readInstance, type ReadInstanceOptions } from '@subcover/io';
import type { Random } from '@subcover/types';
import { describe, expect, test } from 'vitest';
import { compare, plan } from '../src/index.js';

const quick = { effort: 0.02, rounds: [1], policies: ['score'], lowerBound: false } as const;

/** By item: whether it saw the ship and what it cost, or undefined for no row. */
type Night = Record<string, readonly [boolean, number] | undefined>;

async function logOf(nights: readonly Night[], options?: ReadInstanceOptions) {
  const rows = nights.flatMap((night, run) =>
    Object.entries(night).flatMap(([id, row]) =>
      row ? `${run},${id},${row[0] ? 'ship' : ''},${row[1]}` : [],
    ),
  );
  const bytes = new TextEncoder().encode(['run,item,element,cost', ...rows].join('\n'));
  return (await readInstance({ name: 'log.csv', bytes }, options)).model;
}

const times = <Each>(count: number, make: (at: number) => Each): Each[] =>
  Array.from({ length: count }, (_, at) => make(at));

describe('on logs from a known model', () => {
  const [FOG, SEES, RADAR, LOGS] = [0.3, 0.7, 12, 20];
  const nightOf = (random: Random): Night => {
    const chance = random() < FOG ? 0 : SEES;
    const cameras = times(5, (at) => [`camera${at}`, [random() < chance, 1]] as const);
    return { ...Object.fromEntries(cameras), radar: [true, RADAR] };
  };
  /** The true chance that these items all miss. */
  const missOf = (items: readonly string[]): number =>
    items.includes('radar')
      ? 0
      : items.length === 0
        ? 1
        : FOG + (1 - FOG) * (1 - SEES) ** items.length;

  const withGaps = (random: Random): Night[] =>
    times(120, () =>
      Object.fromEntries(Object.entries(nightOf(random)).filter(() => random() < 0.5)),
    );
  const inStreaks = (random: Random): Night[] => {
    let night = nightOf(random);
    return times(150, () => (night = random() < 0.75 ? night : nightOf(random)));
  };

  test.each([
    ['half of the rows missing', withGaps],
    ['streaks', inStreaks],
  ])('with %s, intervals and batches keep their level', async (name, nightsOf) => {
    let [holds, success] = [0, 0];
    for (let seed = 0; seed < LOGS; seed++) {
      const log = await logOf(nightsOf(randomSource(name).stream(seed)));
      const options = { effort: 0.02, rounds: 1, policy: 'score', seed } as const;
      const { items, expectedCost } = await plan(log, options);
      const truth = items.reduce(
        (sum, id, at) => sum + missOf(items.slice(0, at)) * (id === 'radar' ? RADAR : 1),
        0,
      );
      holds += Number(expectedCost.low <= truth && truth <= expectedCost.high);
      const batch = await plan(log, { ...options, mode: 'batch', confidence: 0.8 });
      success += (1 - missOf(batch.items)) / LOGS;
    }
    expect(holds).toBeGreaterThanOrEqual(18);
    expect(success).toBeGreaterThanOrEqual(0.8);
  });
});

test('after a change, the plan and its forecast are for the runs that come next', async () => {
  const random = randomSource('change').stream(0);
  const nights = times(160, (run): Night => {
    const [old, fresh] = run < 95 ? [0.9, 0.1] : [0.1, 0.9];
    return { old: [random() < old, 1], fresh: [random() < fresh, 1], radar: [true, 9] };
  });
  const { items, expectedCost, log, warnings } = await plan(await logOf(nights), { rounds: 1 });
  expect([items[0], log?.order, warnings.join()]).toEqual([
    'fresh',
    'time',
    expect.stringContaining('drifts'),
  ]);
  expect(1 + 0.1 + 0.09 * 9).toSatisfy(
    (truth: number) => expectedCost.low < truth && truth < expectedCost.high,
  );
  const timeless = await plan(await logOf(nights, { runOrder: 'none' }), { rounds: 1 });
  expect([timeless.items[0], timeless.log?.order]).toEqual(['old', 'none']);
});

test.each(['auto', 'none'] as const)(
  'copies of a run do not vouch for it (order %s)',
  async (runOrder) => {
    // Each day has a probe of its own, so no plan ever finds the next day's.
    const nights = times(60, (run): Night =>
      Object.fromEntries(
        times(12, (probe) => [`probe${probe}`, [probe === Math.floor(run / 5), 1]]),
      ),
    );
    const report = await plan(await logOf(nights, { runOrder }), { rounds: 1, effort: 0.02 });
    expect(report.successProbability).toBe(0);
    expect(report.warnings.join()).toMatch(/streaks|copies/);
  },
);

test('an item that was measured twice is named, and not taken as sure', async () => {
  const nights = times(100, (run): Night => ({
    usual: [true, 5],
    new: run < 2 ? [true, 1] : undefined,
  }));
  const { items, expectedCost, warnings } = await plan(await logOf(nights), { rounds: 1 });
  expect(items).toEqual(['new', 'usual']);
  expect([expectedCost.low, expectedCost.high]).toEqual([1, 6]);
  expect(warnings).toEqual([expect.stringMatching(/"new".* only 2 of 100 runs/)]);
});

test('the chances beside a list are of that list, and retries are doubted', async () => {
  const nights = times(10, (run): Night => ({ a: [run % 2 === 0, 1], b: [run % 2 === 1, 1] }));
  const log = await logOf(nights, { runs: 'together' });
  const { tryProbabilities, expectedCost } = await plan(log, { rounds: 1 });
  expect([...tryProbabilities, expectedCost.low]).toEqual([
    1,
    expect.closeTo(0.5),
    expect.closeTo(1.5),
  ]);
  expect((await plan(log, { rounds: 1, attempts: 2 })).warnings.join()).toContain('fresh draw');
});

describe('a run pays its own costs', () => {
  // The second solver is slow just where the first has failed.
  const nights = times(40, (run): Night =>
    run % 4 ? { first: [true, 1], second: [true, 2] } : { first: [false, 1], second: [true, 30] },
  );

  test('in a forecast', async () => {
    const { items, expectedCost } = await plan(await logOf(nights, { runs: 'together' }), {
      rounds: 1,
    });
    expect([items, expectedCost.mean]).toEqual([['first', 'second'], expect.closeTo(1 + 30 / 4)]);
  });

  test('and so may pass a budget', async () => {
    const report = await plan(await logOf(nights, { runs: 'together' }), { rounds: 1, budget: 12 });
    expect(report.overBudgetProbability).toBeCloseTo(1 / 4);
    expect(report.expectedCost.high).toBeGreaterThan(12);
  });
});

describe('a test log', async () => {
  const log = await logOf(times(6, () => ({ cheap: [true, 1], dear: [true, 10] })));

  test('is followed at its own costs', async () => {
    const testOn = await logOf(times(6, () => ({ cheap: [true, 8], dear: [true, 10] })));
    expect((await compare(log, { ...quick, testOn })).results[0].tested?.cost.mean).toBe(8);
  });

  test('that was read with absent items covering nothing has no gaps', async () => {
    const testOn = await logOf(
      times(6, () => ({ dear: [true, 10] })),
      { absent: 'nothing' },
    );
    const { results, warnings } = await compare(log, { ...quick, testOn });
    expect([results[0].tested?.successProbability, warnings]).toEqual([0, []]);
  });
});
