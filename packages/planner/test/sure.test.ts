import { historyOf } from '@subcover/core';
import { finite, randomSource, sure } from '@subcover/distributions';
import { custom } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { tunedPolicy } from '../src/index.js';

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Sites that serve clients, as a user's own function of the sites' numbers. */
function sites(seed: number, count: number) {
  const random = randomSource(seed).stream(0);
  const levels = Array.from({ length: count }, () =>
    Array.from({ length: 12 }, () => random() ** 4),
  );
  const costs = levels.map(() => 1 + Math.floor(5 * random()));
  const valueOf = (some: number[]) =>
    total(levels[0].map((_, client) => Math.max(0, ...some.map((site) => levels[site][client]))));
  const items = costs.map((cost, site) => ({ id: `s${site}`, cost, distribution: sure(site) }));
  const costOf = (some: number[]) => total(some.map((site) => costs[site]));
  return {
    objective: custom(valueOf),
    items,
    valueOf,
    costOf,
    maximum: valueOf([...costs.keys()]),
  };
}

const listOf = (instance: Instance<number>, effort: number) => [
  ...tunedPolicy(instance, { rounds: 3, effort, random: randomSource(1) }).nextRound(
    historyOf(instance),
  ).items,
];

const SUBSETS = Array.from({ length: 1 << 10 }, (_, set) =>
  [...Array(10).keys()].filter((at) => (set >> at) & 1),
);

describe.each([1, 2, 3])('sure items of a custom function, seed %i', (seed) => {
  const { objective, items, valueOf, costOf, maximum } = sites(seed, 10);
  const target = 0.85 * maximum;

  it('cost no more than any set that is worth enough', () => {
    const list = listOf({ objective, items, target }, 0.1);
    expect(valueOf(list)).toBeGreaterThanOrEqual(target);
    expect(costOf(list)).toBe(
      Math.min(...SUBSETS.filter((set) => valueOf(set) >= target).map(costOf)),
    );
  });

  it('keep to a limit on their number, with a target or without', () => {
    const few = SUBSETS.filter((set) => set.length <= 3);
    const most = Math.max(...few.map(valueOf));
    expect(valueOf(listOf({ objective, items, maxItems: 3 }, 0.1))).toBe(most);
    const enough = few.filter((set) => valueOf(set) >= 0.95 * most);
    const list = listOf({ objective, items, maxItems: 3, target: 0.95 * most }, 0.1);
    expect([list.length <= 3, costOf(list)]).toEqual([true, Math.min(...enough.map(costOf))]);
  });

  it('are worth as much as any set within the budget that holds the required item', () => {
    const list = listOf({ objective, items, budget: 9, required: [3] }, 0.1);
    const allowed = SUBSETS.filter((set) => set.includes(3) && costOf(set) <= 9);
    expect([list[0], costOf(list) <= 9]).toEqual([3, true]);
    expect(valueOf(list)).toBe(Math.max(...allowed.map(valueOf)));
  });
});

it('leaves no needless item, however little the effort', () => {
  for (let seed = 0; seed < 8; seed++) {
    const { objective, items, valueOf, maximum } = sites(seed, 40);
    const list = listOf({ objective, items, target: 0.97 * maximum }, 1e-9);
    expect(valueOf(list)).toBeGreaterThanOrEqual(0.97 * maximum);
    for (const at of list.keys())
      expect(valueOf(list.toSpliced(at, 1))).toBeLessThan(0.97 * maximum);
  }
});

it('lists an item as often as it helps and may be tried', () => {
  const items = [
    { id: 'three', cost: 1, distribution: sure(3), attempts: 3 },
    { id: 'ten', cost: 6, distribution: sure(10) },
    { id: 'one', cost: 2, distribution: sure(1) },
  ];
  expect(listOf({ objective: custom(total), items, target: 10 }, 0.1)).toEqual([0, 0, 0, 2]);
});

it('finds what greedy and its swaps miss, among too many items to go through', () => {
  // Two items split the clients in halves. Each of the others takes more than half of what is left.
  const bands = [64, 32, 16, 8, 4, 2];
  const half = (side: number) => bands.map((_, band) => `${side} ${band}`);
  const sets = [
    half(0),
    half(1),
    ...bands.flatMap((_, band) => Array<string[]>(6).fill([`0 ${band}`, `1 ${band}`])),
  ];
  const objective = custom((some: number[]) =>
    total([...new Set(some.flatMap((set) => sets[set]))].map((client) => bands[Number(client[2])])),
  );
  const items = sets.map((_, set) => ({ id: `${set}`, cost: 1, distribution: sure(set) }));
  expect(listOf({ objective, items }, 1e-9)).toHaveLength(6);
  expect(listOf({ objective, items }, 0.3).toSorted()).toEqual([0, 1]);
});

it('plans an early round as if every item worked, each at the cost of making one like it work', () => {
  const objective = custom((some: string[]) => new Set(some.join('')).size);
  const item = (letters: string, cost: number, probability: number) => ({
    id: letters,
    cost,
    distribution: finite([{ outcome: letters, probability }], { otherwise: '' }),
  });
  const items = [item('ab', 1, 0.25), item('ba', 3, 0.9), item('c', 1, 0.5), item('cc', 1, 0.4)];
  const instance = { objective, items };
  const hopeful = { kind: 'hopeful' } as const;
  const strategy = {
    rounds: 3,
    first: hopeful,
    middle: hopeful,
    last: { kind: 'finish' },
  } as const;
  const policy = tunedPolicy(instance, {
    rounds: 3,
    random: randomSource(1),
    tuning: { strategy },
  });
  expect([...policy.nextRound(historyOf(instance)).items].sort()).toEqual([1, 2]);
  const first = [
    { item: 1, outcome: 'ba' },
    { item: 2, outcome: '' },
  ];
  expect([...policy.nextRound(historyOf(instance, [first])).items]).toEqual([3]);
});
