import { describe, expect, it } from 'vitest';
import { nextSeeds } from '../src/index.js';

const QUICK = { effort: 0.1, trials: 20, rounds: 2 };

describe('nextSeeds', () => {
  const edges: [number, number][] = [
    [10, 20],
    [20, 30],
    [40, 50],
  ];

  it("follows every hop, and answers in the user's own ids", async () => {
    const { seeds, expectedCost } = await nextSeeds(edges, {
      ...QUICK,
      costs: new Map([[40, 1.5]]),
    });
    expect(seeds[0]).toBe(10);
    expect(expectedCost.mean).toBe(2.5);
  });

  it('goes on from what was observed', async () => {
    const next = await nextSeeds(edges, { ...QUICK, observed: [{ 10: [10, 20, 30] }] });
    expect(next).toMatchObject({ seeds: [40], value: 3, spent: 1, warnings: [] });
  });

  it('refuses an unknown node', async () => {
    await expect(nextSeeds(edges, { observed: [{ 10: [11] }] })).rejects.toThrow(
      /observed\[0\].*11/,
    );
  });
});
