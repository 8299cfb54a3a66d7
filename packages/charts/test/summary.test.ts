import { formatAmount, formatChance, plainSummary } from '@subcover/charts';
import { expect, test } from 'vitest';
import { comparison, result } from './comparisons.js';

test.each([
  [
    'a clear saving',
    [result('tuned', 2, 1120), result('tuned', 1, 2800)],
    'A second round saves 60%: the average cost falls from 2,800 to 1,120.',
  ],
  [
    'other round counts',
    [result('tuned', 3, 100), result('tuned', 6, 95.5)],
    'Going from 3 rounds to 6 saves 4.5%: the average cost falls from 100.0 to 95.5.',
  ],
  [
    'a saving within sampling error',
    [result('tuned', 1, 100, { margin: 3 }), result('tuned', 2, 96, { margin: 3 })],
    'A second round makes no clear difference: average costs of 100 and 96 are within sampling error.',
  ],
  [
    'equal costs',
    [result('tuned', 1, 21, { margin: 0 }), result('tuned', 2, 21, { margin: 0 })],
    'A second round saves nothing: the average cost stays at 21.',
  ],
  [
    'a small, exact saving',
    [result('tuned', 1, 200.4, { margin: 0 }), result('tuned', 2, 200.2, { margin: 0 })],
    'A second round saves 0.1%: the average cost falls from 200.4 to 200.2.',
  ],
  [
    'a rise',
    [result('reduce', 1, 100), result('reduce', 2, 120)],
    'A second round saves nothing: the average cost rises from 100 to 120.',
  ],
  ['one round count', [result('tuned', 3, 110)], 'With 3 rounds, tuned costs 110 on average.'],
  [
    'one round count and greedy',
    [result('greedy', null, 100), result('tuned', 3, 110)],
    'With 3 rounds, tuned costs 110 on average, 10% more than greedy, which re-plans after every item.',
  ],
  [
    'greedy alone',
    [result('greedy', null, 100, { success: 0.5 })],
    'Re-planning after every item, greedy costs 100 on average. The target is reached in 50% of trials.',
  ],
  [
    'unequal chances',
    [result('tuned', 1, 100, { success: 0.9999 }), result('tuned', 2, 50, { success: 0.95 })],
    'A second round saves 50%: the average cost falls from 100 to 50. The target is reached in over 99.9% of trials with 1 round and 95% with 2 rounds.',
  ],
  ['no results', [], 'There are no results to compare.'],
])('the sentence is true to %s', (_, results, sentence) => {
  expect(plainSummary(comparison(results))).toBe(sentence);
});

test('a saving measured world by world decides whether a difference is clear', () => {
  const one = result('tuned', 1, 100, { margin: 9 });
  const two = result('tuned', 2, 96, { margin: 9 });
  const withSaving = (low: number, high: number) =>
    plainSummary(comparison([one, { ...two, saving: { mean: 4, low, high, overRounds: 1 } }]));
  expect(withSaving(3, 5)).toContain('saves 4%');
  expect(withSaving(-1, 9)).toContain('no clear difference');
});

test('the sentence speaks of the policy asked for', () => {
  const results = [
    result('tuned', 1, 90),
    result('tuned', 2, 45),
    result('score', 1, 100),
    result('score', 2, 75),
  ];
  expect(plainSummary(comparison(results))).toContain('saves 50%');
  expect(plainSummary(comparison(results), { policy: 'score' })).toContain('saves 25%');
});

test('numbers keep their meaning in any unit, and a chance is never rounded to certainty', () => {
  expect([1234567.8, 98.254, 0.000041237, 0].map(formatAmount)).toEqual([
    '1,234,568',
    '98.25',
    '0.00004124',
    '0',
  ]);
  expect([1, 0.99999, 0.00001, 0].map(formatChance)).toEqual([
    '100%',
    'over 99.9%',
    'under 0.1%',
    '0%',
  ]);
});
