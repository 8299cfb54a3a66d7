import { expect, it } from 'vitest';
import { meetDemands } from '../src/index.js';

const farms = {
  north: { amounts: { oats: 3, rye: 1 }, cost: 2 },
  south: { amounts: { oats: 7 }, cost: 4 },
  east: { amounts: { oats: 12 }, cost: 9 },
  west: { amounts: { rye: 6 }, cost: 3 },
};

it('meets every demand at the least cost, and goes on from what was observed', async () => {
  const demands = { oats: 10, rye: 7 };
  expect((await meetDemands(farms, { demands })).items.toSorted()).toEqual([
    'north',
    'south',
    'west',
  ]);
  const observed = [{ north: true, south: false, west: true }];
  const next = await meetDemands(farms, { demands, probability: 0.9, observed });
  expect([next.items, next.missing, next.value]).toEqual([['east'], ['oats'], 1.3]);
});

it.each([
  [{ demands: { oats: 23, rye: 1 } }, '"oats" needs 23'],
  [{ demands: { oats: 1, rhye: 1 } }, '"rhye"'],
  [{ demands: { oats: -1 }, demandShare: 0.5 }, '-1'],
])('refuses %o', async (options, message) => {
  await expect(meetDemands(farms, options)).rejects.toThrow(message);
});
