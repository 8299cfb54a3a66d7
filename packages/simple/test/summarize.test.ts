import { expect, it } from 'vitest';
import { coverGroups, summarize } from '../src/index.js';

const LINE = { a: [0], b: [1], c: [2], x: [10], y: [11], z: [12] };
const QUICK = { similarity: 'euclidean', effort: 0.1 } as const;

it('takes the middle of each cluster', async () => {
  // The diameter is 12, so the four outer points each lack a twelfth.
  const round = await summarize(LINE, { ...QUICK, budget: 2 });
  expect(round.items.toSorted()).toEqual(['b', 'y']);
  expect(round.expectedValue?.mean).toBeCloseTo(6 - 4 / 12, 12);
});

it('goes on from what came, and names the rows that are worst served', async () => {
  const observed = [{ b: true, y: false }];
  const round = await summarize(LINE, { ...QUICK, probability: 0.8, target: '90%', observed });
  expect(round.value).toBeCloseTo(6 - (1 + 1 + 9 + 10 + 11) / 12, 12);
  expect(round.missing).toEqual(['z', 'y', 'x', 'a', 'c']);
  expect(['x', 'z']).toContain(round.items[0]);
});

it('takes several points as the ways in which one item may turn out', async () => {
  // Ann brings what Bob would half of the time, and then Cy is needed too: 1 + 1 + 5 / 2.
  const people = new Map<string, number[] | number[][]>([
    [
      'ann',
      [
        [1, 0],
        [0, 1],
      ],
    ],
    ['bob', [1, 0]],
    ['cy', [0, 1]],
  ]);
  const costs = { ann: 1, bob: 1, cy: 5 };
  expect((await summarize(people, { costs, rounds: 1 })).expectedCost.mean).toBeCloseTo(4.5, 12);
  const next = await summarize(people, { costs, observed: [{ ann: ['ann#2'] }] });
  expect(next.items).toEqual(['bob']);
});

it('takes a matrix, and any of the families', async () => {
  const twins = [
    [1, 0.9, 0],
    [0.9, 1, 0],
    [0, 0, 1],
  ];
  const round = await summarize(twins, { matrix: true, family: 'log-det', budget: 2 });
  expect(round.items).toContain(2);
  expect(round.expectedValue?.mean).toBeCloseTo(2 * Math.log(2), 12);
});

it('brings every group to its target, and names one that is lost', async () => {
  const guides = { wide: [1, 2, 3, 4], rare: [5], other: [6] };
  const options = { groups: { old: [1, 2, 3, 4], new: [5, 6, 7, 8] }, groupTarget: '50%' };
  expect((await coverGroups(guides, options)).items.toSorted()).toEqual(['other', 'rare', 'wide']);
  const after = await coverGroups(guides, {
    ...options,
    probability: 0.9,
    observed: [{ rare: false }],
  });
  expect([after.status, after.missing, after.lost]).toEqual([
    'unreachable',
    ['old', 'new'],
    ['new'],
  ]);
});
