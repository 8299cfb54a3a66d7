import { forecastChart, forecastSummary, type Comparison } from '@subcover/charts';
import { htmlReport } from '@subcover/charts/node';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { wilson } from '../src/forecasts.js';
import { comparison, result } from './comparisons.js';

const { document } = parseHTML('<!doctype html><html></html>');
const log = { kind: 'together', runs: 100 };
const results = [1, 2].map((rounds) => result('tuned', rounds, 60 / rounds, { success: 0.9 }));
const testedAt = (mean: number, success = 0.9): Comparison => ({
  ...comparison([
    {
      ...result('tuned', 2, 100, { margin: 3, success: 0.9 }),
      tested: { ...result('tuned', 2, mean, { margin: 4, success }), runs: 80 },
    },
  ]),
  basis: 'held-out-runs',
  log,
});

test.each<[Partial<Comparison>, string, RegExp]>([
  [{ basis: 'held-out-runs', log }, '90% of held-out runs', /trial|simulated/i],
  [{ basis: 'too-few-runs', log }, 'too few runs to hold any out', /trial|simulated|held-out/i],
  [
    { results: results.map((each) => ({ ...each, exact: true })) },
    'figures are exact',
    /trial|simulated|interval/i,
  ],
  [{ reachable: true }, 'The reachable target is reached in 90% of trials', /<dd>200/],
])('a report with %j says so, and nothing else', (fields, said, unsaid) => {
  const html = htmlReport({ ...comparison(results), ...fields });
  expect(html).toContain(said);
  expect(html).not.toMatch(unsaid);
});

test('an interval for a share is Wilson’s', () => {
  // Newcombe (1998), Statistics in Medicine 17, 857: 81 of 263, and 0 of 20.
  const ends = (share: number, count: number) =>
    [wilson(share, count).low, wilson(share, count).high].map((end) => end.toFixed(4));
  expect(ends(81 / 263, 263)).toEqual(['0.2553', '0.3662']);
  expect(ends(0, 20)).toEqual(['0.0000', '0.1611']);
});

test('a forecast holds within the joint error of 5, and not past it', () => {
  expect(forecastSummary(testedAt(104.9))).toContain('every forecast held');
  expect(forecastSummary(testedAt(105.1))).toContain('cost of 105.1 against a forecast of 100');
  expect(forecastSummary(testedAt(100, 0.6))).toContain('chance of success');
});

test('forecast and outcome are drawn with their intervals, cost and success alike', () => {
  const [cost, success] = forecastChart(testedAt(50, 0.6), { document }).querySelectorAll('svg');
  const at = (chart: Element, selector: string, name: string) =>
    [...chart.querySelectorAll(selector)].map((mark) => Number(mark.getAttribute(name)));
  const [forecast, outcome] = at(cost, 'circle', 'cx');
  const costOf = (x: number) => Math.round(50 + (50 * (x - outcome)) / (forecast - outcome));
  expect(at(cost, '[aria-label=rule] line', 'x1').map(costOf)).toEqual([97, 46]);
  expect([...success.querySelectorAll('circle title')].map((each) => each.textContent)).toEqual([
    'forecast: 90% (82.6% to 94.5%)',
    'outcome: 60% (49% to 70%)',
  ]);
});
