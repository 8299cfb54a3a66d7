import { lowerBounds } from '@subcover/analysis';
import { cheapestAmounts } from '@subcover/analysis/internal';
import { historyOf } from '@subcover/core';
import { allOrNothing, randomSource } from '@subcover/distributions';
import { coveringProgram, custom } from '@subcover/functions';
import { describe, expect, it } from 'vitest';
import { defaultTrials } from '../src/figures/trial-count.js';
import { plan } from '../src/index.js';
import { Remarks } from '../src/remarks.js';
import { openRequest } from '../src/request/open.js';

const DEMANDS = [9, 400, 0.7];

function program(seed: number, count: number, chance: number) {
  const random = randomSource(seed).stream(0);
  const rows = Array.from({ length: count }, () =>
    DEMANDS.map((demand) => 0.9 * demand * random() ** 2),
  );
  const items = rows.map((row, at) => ({
    id: `p${at}`,
    cost: 1 + 9 * random(),
    distribution: allOrNothing(row, chance),
  }));
  return { rows, instance: { objective: coveringProgram(DEMANDS), items } };
}

/** By trying every set that holds the first item. */
function cheapest({ rows, instance }: ReturnType<typeof program>, target: number): number {
  let least = Infinity;
  for (let set = 1; set < 2 ** rows.length; set += 2) {
    const sum = (of: (item: number) => number) =>
      rows.reduce((total, _, item) => total + ((set >> item) & 1) * of(item), 0);
    const shares = DEMANDS.map((demand, at) => Math.min(1, sum((item) => rows[item][at]) / demand));
    if (shares[0] + shares[1] + shares[2] >= target)
      least = Math.min(
        least,
        sum((item) => instance.items[item].cost),
      );
  }
  return least;
}

describe('amounts', () => {
  it.each([
    [1, 3],
    [2, 3],
    [3, 2.4],
  ])(
    'of sure items get the cheapest set, and its proof (seed %d, target %d)',
    async (seed, target) => {
      const made = program(seed, 13, 1);
      const report = await plan(made.instance, { target, require: ['p0'] });
      expect(report.items[0]).toBe('p0');
      expect(report.expectedCost.mean).toBeCloseTo(cheapest(made, target), 9);
      expect(report.lowerBound).toBeCloseTo(report.expectedCost.mean, 9);
    },
  );

  it('get a bound that holds where the search has all but four items settled', async () => {
    for (let seed = 4; seed < 24; seed++) {
      const made = program(seed, 12, 1);
      const instance = { ...made.instance, required: [0] };
      const found = await cheapestAmounts(instance, historyOf(instance), { effort: 0.002 });
      const least = cheapest(made, 3) - instance.items[0].cost;
      expect(found?.lowerBound).toBeLessThanOrEqual(least + 1e-9);
      expect(found?.lowerBound).toBeGreaterThan(0.5 * least);
    }
  });

  it('of unsure items are bounded by what they bring on average', async () => {
    const items = Array.from({ length: 60 }, (_, at) => ({
      id: `p${at}`,
      cost: 3,
      distribution: allOrNothing([2], 0.8),
    }));
    const { best } = await lowerBounds(
      { objective: coveringProgram([10]), items },
      { random: randomSource(1), effort: 0.1 },
    );
    // Five must work, which takes 5 / 0.8 tries.
    expect(best?.value).toBeLessThanOrEqual(18.75);
    expect(best?.value).toBeGreaterThan(18.5);
  });
});

it('runs fewer trials where each takes more work', async () => {
  const trialsFor = async (length: number) => {
    const items = Array.from({ length: 40 }, (_, at) => ({
      id: `p${at}`,
      cost: 1,
      distribution: allOrNothing(new Array<number>(length).fill(at), 0.5),
    }));
    const objective = custom<ArrayLike<number>>(
      (seen) => seen.filter((each) => each.length > 0).length,
      { maximum: 5 },
    );
    return defaultTrials(await openRequest({ objective, items }, {}, new Remarks()));
  };
  expect(await trialsFor(1)).toBeGreaterThanOrEqual(200);
  expect(await trialsFor(1000)).toBe(10);
});
