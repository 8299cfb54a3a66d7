import { Run } from '@subcover/core';
import { pastRuns, randomSource, type PastRunsOptions } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import { expect, test } from 'vitest';
import { fitChoices } from '../src/first-find/choice-model.js';
import { togethernessOf } from '../src/first-find/togetherness.js';
import { tune, tunedPolicy } from '../src/index.js';

const options = { rounds: 3, random: randomSource(1) };
const times = <Each>(length: number, make: (at: number) => Each): Each[] =>
  Array.from({ length }, (_, at) => make(at));

/** `failed[run][item]`, the oldest run first. */
function search(
  failed: boolean[][],
  costs: number[],
  log: PastRunsOptions<number[]> = { order: 'time' },
): Instance<number[]> {
  const outcomes = failed.map((run) => run.map((hasFailed) => (hasFailed ? [0] : [])));
  const worlds = pastRuns(outcomes, log);
  const items = costs.map((cost, at) => ({ id: `${at}`, cost, distribution: worlds.marginal(at) }));
  return { objective: coverage(1), items, worlds, listAll: true };
}

const listOf = (instance: Instance<number[]>): number[] =>
  new Run(tunedPolicy(instance, options)).next().items.map(Number);

test('where failures are independent, the list is by rate per cost, and tuning says so', () => {
  const draw = randomSource('independent').stream(0);
  const costs = times(20, () => 1 + 9 * draw());
  const chances = costs.map(() => 0.2 * draw() ** 2);
  const failed = times(100, () => chances.map((chance) => draw() < chance));
  const rates = costs.map((cost, at) => (failed.filter((run) => run[at]).length + 0.5) / cost);
  const instance = search(failed, costs, { order: 'auto' });
  expect(listOf(instance)).toEqual([...costs.keys()].sort((a, b) => rates[b] - rates[a]));
  expect(tune(instance, options).isByRate).toBe(true);
});

test('of items that fail together, one stands for the rest', () => {
  const draw = randomSource('together').stream(0);
  const failed = times(150, () => {
    const [often, seldom] = [draw() < 0.3, draw() < 0.15];
    return [often, often, often, seldom, seldom];
  });
  const list = listOf(search([...failed, times(5, () => false)], [1, 1, 1, 1, 1]));
  expect(list.slice(0, 2)).toEqual([0, 3]);
});

test('where failures last, the item that has just begun to fail comes first, however good its record', () => {
  const failed = times(83, (run) => times(9, (item) => item === (run < 80 ? (run >> 2) % 8 : 8)));
  expect(
    listOf(
      search(
        failed.slice(0, 81),
        times(9, () => 1),
      ),
    )[0],
  ).toBe(8);
});

test('an item that has become slow is priced as it is now', () => {
  const paid = times(40, (run) => [run < 30 ? 1 : 9, 5]);
  const failed = times(40, (run) => [run === 3, run === 3]);
  expect(listOf(search(failed, [3, 5], { order: 'time', costs: paid }))).toEqual([1, 0]);
});

test('streaks of separate items do not pass for togetherness', () => {
  const draw = randomSource('streaks').stream(0);
  let state = times(40, () => false);
  const runs = times(300, () => {
    state = state.map((fails) => draw() < (fails ? 0.7 : 0.03));
    return state.map((fails, item) => ({ item, gain: Number(fails), cost: 1 }));
  });
  expect(togethernessOf(runs)).toBe(0);
});

test('an item that is chosen three times in four has a weight of log 3', () => {
  const choices = times(4000, (at) => ({
    traits: [Float64Array.of(1, 0)],
    chosen: [at % 4 ? 0 : 1],
  }));
  const { weights, gain } = fitChoices(choices, [0]);
  expect(weights[0]).toBeCloseTo(Math.log(3), 1);
  // These runs scatter just as the model expects, so the gain is the plain one.
  expect(gain / (3000 * Math.log(1.5) + 1000 * Math.log(0.5))).toBeCloseTo(1, 2);
});
