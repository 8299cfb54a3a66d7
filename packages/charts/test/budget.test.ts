import {
  budgetChart,
  budgetSummary,
  costChart,
  plainSummary,
  resultsTable,
  type Comparison,
} from '@subcover/charts';
import { htmlReport } from '@subcover/charts/node';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { comparison, result } from './comparisons.js';

const { document } = parseHTML('<!doctype html><html></html>');
const around = (mean: number) => ({ mean, low: mean - 1, high: mean + 1 });
const valued = (rounds: number, value: number) => ({
  ...result('tuned', rounds, 48, { success: 0 }),
  expectedValue: around(value),
});
const budgeted = (values: number[]): Comparison => ({
  ...comparison([valued(1, 80), valued(2, 100)], 30),
  maximum: 200,
  budget: 50,
  budgetCurve: {
    policy: 'tuned',
    rounds: 2,
    points: values.map((value, at) => ({
      budget: 25 * (at + 1),
      expectedValue: around(value),
      meanCost: 20,
    })),
  },
});
const flat = budgeted([60, 100, 150, 151]);
const numbers = (chart: Element, selector: string, name: string) =>
  [...chart.querySelectorAll(selector)].map((mark) => Number(mark.getAttribute(name)));

test('under a budget the sentence is about value, and speaks of a target only if there is one', () => {
  const sentence =
    'A second round adds 25%: with a budget of 50, the average value rises from 80 to 100.';
  expect(plainSummary(flat)).toBe(sentence);
  expect(plainSummary({ ...flat, target: 150 })).toBe(
    `${sentence} The target is reached in 0% of trials.`,
  );
  expect(plainSummary({ ...flat, results: [valued(1, 100), valued(2, 80)] })).toContain(
    'adds nothing',
  );
  const gain = { mean: 20, low: -5, high: 45, overRounds: 1 };
  expect(
    plainSummary({ ...flat, results: [valued(1, 80), { ...valued(2, 100), gain }] }),
  ).toContain('no clear difference');
});

test('the chart and the table lead with value, and leave out the bound on cost', () => {
  const chart = costChart(flat, { document });
  const [zero] = numbers(chart, '[aria-label=rule] line', 'y1');
  const [one, two] = numbers(chart, 'circle', 'cy').map((y) => zero - y);
  expect(one / two).toBeCloseTo(0.8);
  const rows = [...resultsTable(flat, { document }).querySelectorAll('tr')];
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent))).toEqual([
    ['Policy', 'Rounds', 'Average value', '95% interval', 'Average cost'],
    ['tuned', '1', '80', '79 – 81', '48'],
    ['tuned', '2', '100', '99 – 101', '48'],
  ]);
  expect(htmlReport(flat)).not.toMatch(/lower bound|missed|NaN|undefined/);
});

test.each([
  [[60, 100, 150, 151], 'stops helping: 75 buys a value of 150, and up to 100 adds 1% at most'],
  [[60, 60, 150, 170], 'leaves room for more: 100 buys a value of 170, out of 200'],
  [[0, 0, 0], 'leaves room for more'],
  [[60, 100, 200], 'stops helping: 75 buys a value of 200, and more adds 1% at most'],
])('values of %j against budget', (values, words) => {
  expect(budgetSummary(budgeted(values))).toContain(words);
});

test('the shade starts at the point where more money stops helping', () => {
  const chart = budgetChart(flat, { document });
  expect(numbers(chart, 'rect', 'x')[0]).toBeCloseTo(numbers(chart, 'circle', 'cx')[2]);
  expect(budgetChart(budgeted([60, 100, 150]), { document }).querySelector('rect')).toBeNull();
});
