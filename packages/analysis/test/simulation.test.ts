import { greedyPolicy, historyOf, scorePolicy } from '@subcover/core';
import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { describe, expect, it } from 'vitest';
import { comparePolicies, pairedDifference, simulate, summarize } from '../src/index.js';
import { studentCritical } from '../src/simulation/student.js';

const trialsOf = (costs: number[], reached = costs.map(() => 1)) => ({
  from: 0,
  costs: Float64Array.from(costs),
  reached: Uint8Array.from(reached),
  firstRoundTries: new Int32Array(costs.length),
});

describe('summarize', () => {
  it.each([
    [1, 12.7062],
    [2, 4.3027],
    [3, 3.1824],
    [10, 2.2281],
    [29, 2.0452],
    [120, 1.9799],
    [999, 1.9623],
    [1000, 1.9623],
    [1e9, 1.96],
  ])('uses the tabulated t for %i degrees of freedom', (degrees, t) => {
    expect(studentCritical(degrees)).toBeCloseTo(t, 4);
  });

  it('gives the interval worked out by hand', () => {
    const { cost, successProbability, trials } = summarize(trialsOf([10, 12, 14], [1, 0, 1]));
    expect(cost.mean).toBe(12);
    expect(cost.high).toBeCloseTo(12 + (4.302653 * 2) / Math.sqrt(3), 5);
    expect(cost.low).toBeCloseTo(24 - cost.high, 12);
    expect([cost.p95, successProbability, trials]).toEqual([14, 2 / 3, 3]);
  });

  it.each([1, 7])('gives no width to %i equal costs', (count) => {
    const { cost } = summarize(trialsOf(new Array(count).fill(0.1)));
    expect(cost).toEqual({ mean: 0.1, low: 0.1, high: 0.1, p95: 0.1 });
  });

  it('takes the 95th of a hundred costs as p95', () => {
    const costs = Array.from({ length: 100 }, (_, at) => 100 - at);
    expect(summarize(trialsOf(costs)).cost.p95).toBe(95);
  });

  it('never suggests a negative cost, and copes with huge ones', () => {
    const { cost } = summarize(trialsOf([0, 2e200]));
    expect(cost.low).toBe(0);
    expect(cost.high / 1e200).toBeCloseTo(13.7062, 4);
  });

  it('refuses no trials, and trials that do not pair up', () => {
    expect(() => summarize(trialsOf([]))).toThrow(/at least one/);
    expect(() => pairedDifference(trialsOf([1]), trialsOf([1, 2]))).toThrow(/pair up/);
  });
});

describe('simulation', () => {
  const random = randomSource('policy');
  const instance = {
    objective: coverage(1),
    items: [
      { id: 'cheap', cost: 1, distribution: allOrNothing([0], 0.5) },
      { id: 'dear', cost: 4, distribution: sure([0]) },
    ],
  };
  const greedy = greedyPolicy(instance, { random });

  it('holds the true mean in about 95% of its intervals', () => {
    const hits = Array.from({ length: 400 }, (_, seed) =>
      simulate(greedy, { trials: 60, worlds: randomSource(seed) }),
    ).filter(({ cost }) => cost.low <= 3 && 3 <= cost.high);
    expect(hits.length / 400).toBeGreaterThan(0.92);
    expect(hits.length / 400).toBeLessThan(0.98);
  });

  it('counts only what is still to be spent after a history', () => {
    const history = historyOf(instance, [[{ item: 0, outcome: [] }]]);
    expect(simulate(greedy, { trials: 5, worlds: random, history }).cost.mean).toBe(4);
  });

  it('finds no difference at all between policies that act alike', () => {
    const score = scorePolicy(instance, { rounds: 1, random });
    const [, row] = comparePolicies([greedy, score], { trials: 50, worlds: randomSource(1) });
    expect(row).toMatchObject({ policy: 'score', rounds: 1 });
    expect(row.cost.high).toBeGreaterThan(row.cost.low);
    expect(row.difference).toEqual({ mean: 0, low: 0, high: 0 });
  });

  it('measures a difference as the cost less the baseline', () => {
    expect(pairedDifference(trialsOf([3, 9]), trialsOf([5, 11])).mean).toBe(-2);
  });

  it('refuses to compare policies of different instances', () => {
    const other = greedyPolicy({ ...instance }, { random });
    expect(() => comparePolicies([greedy, other], { worlds: random })).toThrow(/another instance/);
  });
});
