import { costQuantiles } from '@subcover/analysis';
import { expect, test } from 'vitest';

const trialsOf = (costs: number[]) => ({
  from: 0,
  costs: Float64Array.from(costs),
  reached: new Uint8Array(costs.length),
  firstRoundTries: new Int32Array(costs.length),
});

test('the quantiles of the costs 1 to 100 are the least and the multiples of 5', () => {
  const costs = Array.from({ length: 100 }, (_, at) => 100 - at);
  const multiples = Array.from({ length: 20 }, (_, at) => 5 * (at + 1));
  expect(costQuantiles(trialsOf(costs))).toEqual([1, ...multiples]);
});

test('every quantile of one trial is its cost', () => {
  expect(costQuantiles(trialsOf([7]))).toEqual(Array(21).fill(7));
});
