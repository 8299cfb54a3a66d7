import { historyOf, Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { compare, inspect, plan, preparePolicy } from '@subcover/engine';
import { describe, expect, it } from 'vitest';
import { cascadeModel, type Edge } from '../src/index.js';
import { ARCS, meanOver, NODES, reached, worldOf } from './enumeration.js';

const model = cascadeModel(ARCS, { nodes: NODES, costs: { 0: 2, 3: 1.5, 5: 3 } });
const QUICK = { effort: 0.1, trials: 600 };

/** A hub that wins so many others, all at once or not at all. */
function star(hub: string, size: number, chance: number): Edge[] {
  const leaves = Array.from({ length: size - 1 }, (_, leaf): Edge => [
    `${hub}-0`,
    `${hub}-${leaf + 1}`,
  ]);
  return [[hub, `${hub}-0`, chance], ...leaves];
}

describe('a forecast', () => {
  it.each([
    ['tuned', 1],
    ['tuned', 2],
    ['score', 1],
  ] as const)('of %s in %i rounds is what all edge outcomes come to', async (name, rounds) => {
    const options = { ...QUICK, policy: name, rounds, target: 5 };
    const { policy } = await preparePolicy(model, options);
    const simulator = new Simulator(policy, { worlds: randomSource(0) });
    const exact = meanOver((live) => simulator.playIn(worldOf(live)).spent);
    const { mean, low, high } = (await plan(model, options)).expectedCost;
    expect(Math.abs(mean - exact)).toBeLessThan(high - low);
    expect(high - low).toBeLessThan(0.15 * exact);
  });

  it('of a budget is that of the best set', async () => {
    const report = await plan(model, { ...QUICK, budget: 3, rounds: 1 });
    const spreadOf = (seeds: number[]): number => meanOver((live) => reached(live, seeds).size);
    const sets = Array.from({ length: 128 }, (_, bits) =>
      NODES.filter((node) => (bits >> node) & 1),
    );
    const affordable = sets.filter((set) => set.reduce((sum, at) => sum + model.costs[at], 0) <= 3);
    const spread = spreadOf(report.items.map(Number));
    expect(spread).toBeGreaterThan(0.98 * Math.max(...affordable.map(spreadOf)));
    expect(Math.abs(report.expectedValue!.mean - spread)).toBeLessThan(0.15);
  });

  it('of a batch keeps its confidence', async () => {
    const options = { ...QUICK, target: 5, rounds: 1, mode: 'batch', confidence: 0.8 } as const;
    const { items, successProbability } = await plan(model, options);
    const chance = meanOver((live) => Number(reached(live, items.map(Number)).size >= 5));
    expect(chance).toBeGreaterThanOrEqual(0.8);
    expect(Math.abs(successProbability - chance)).toBeLessThan(0.05);
  });
});

describe('a list', () => {
  const edges = [...star('long shot', 200, 0.1), ...star('steady', 5, 1)];
  const forbid = ['long shot-0'];

  it.each(['tuned', 'score', 'greedy'] as const)(
    'of %s passes over a long shot that would overshoot',
    async (policy) => {
      const report = await plan(cascadeModel(edges), {
        policy,
        target: 6,
        rounds: 1,
        forbid,
        effort: 0.1,
        trials: 10,
      });
      expect(report.items[0]).toBe('steady');
      expect(report.expectedCost.mean).toBe(1);
    },
  );

  it('keeps a budget for one large gain that a bargain would rule out', async () => {
    const costs = { large: 10, 'large-0': 11, small: 1 };
    const dear = Object.fromEntries(star('large', 15, 1).map(([, leaf]) => [leaf, 11]));
    const graph = cascadeModel([...star('large', 15, 1), ...star('small', 1, 1)], {
      costs: { ...dear, ...costs },
    });
    const report = await plan(graph, { effort: 0.1, trials: 10, budget: 10, rounds: 1 });
    expect(report.items).toEqual(['large']);
  });

  it('holds no node that is active, and every other while seeds may decline', async () => {
    const unsure = cascadeModel(ARCS, { nodes: NODES, itemProbability: 0.5 });
    const observed = [[{ item: 1, outcome: [1, 3, 4] }]];
    const { policy } = await preparePolicy(unsure, { ...QUICK, target: 7, rounds: 2 });
    const { items } = policy.nextRound(historyOf(policy.instance, observed));
    expect([...items].sort()).toEqual([0, 2, 5, 6]);
  });
});

describe('a report', () => {
  it('takes a spread that the graph cannot explain, with a warning', async () => {
    const observed = [[{ item: 4, outcome: [4, 6] }]];
    const { value, warnings } = await plan(model, { effort: 0.1, trials: 10, observed });
    expect(value).toBe(2);
    expect(warnings.join()).toMatch(/"6" became active, but/);
  });

  it('counts a node as lost only once no path is left to it', async () => {
    const observed = [[{ item: 0, outcome: [0] }]];
    const report = await inspect(model, { observed, forbid: ['1', '5', '6', '2'], target: 3 });
    expect(report.lost).toEqual(['1', '2', '5', '6']);
    expect((await inspect(model, { forbid: ['1', '5', '6', '2'] })).lost).toEqual([]);
  });

  it('says why there is no lower bound', async () => {
    const report = await compare(model, { effort: 0.1, trials: 10, rounds: [1] });
    expect(report.lowerBound).toBeNull();
    expect(report.notes.join()).toMatch(/no lower bound: .*independent/);
  });

  it.each(['optimal', 'reduce'] as const)('refuses %s by name', async (policy) => {
    await expect(plan(model, { policy })).rejects.toThrow(`policy ${policy}`);
  });
});
