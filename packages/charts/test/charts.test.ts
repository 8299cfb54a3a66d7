import { costChart, costLegend, resultsTable, spreadChart } from '@subcover/charts';
import { htmlReport } from '@subcover/charts/node';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { spreadApart } from '../src/spread-apart.js';
import { comparison, result } from './comparisons.js';

const { document } = parseHTML('<!doctype html><html></html>');
const full = comparison(
  [result('tuned', 1, 400), result('tuned', 2, 200, { success: 0.9 }), result('greedy', null, 100)],
  50,
);
const numbers = (chart: Element, selector: string, name: string) =>
  [...chart.querySelectorAll(selector)].map((mark) => Number(mark.getAttribute(name)));

test('points and reference lines stand as high above zero as their costs', () => {
  const chart = costChart(full, { document });
  const [zero, greedy, bound] = numbers(chart, '[aria-label=rule] line', 'y1');
  const heights = [...numbers(chart, 'circle', 'cy'), greedy, bound].map((y) => zero - y);
  expect(heights.map((height) => Math.round((400 * height) / heights[0]))).toEqual([
    400, 200, 100, 50,
  ]);
});

test('the spread shows the 5th, 25th, 75th and 95th percentiles', () => {
  const chart = spreadChart(comparison([result('tuned', 1, 100)]), { document });
  const [zero, p5, p25] = numbers(chart, '[aria-label=rule] line', 'x1');
  const [, p95, p75] = numbers(chart, '[aria-label=rule] line', 'x2');
  const [mean] = numbers(chart, 'circle', 'cx');
  const costs = [p5, p25, p75, p95].map((x) => Math.round((100 * (x - zero)) / (mean - zero)));
  expect(costs).toEqual([55, 75, 125, 145]);
});

test('the legend explains hollow points only when a result missed the target', () => {
  expect(costLegend(full, { document }).textContent).toContain('missed the target');
  expect(costLegend(comparison([result('tuned', 1, 4)]), { document }).textContent).not.toContain(
    'missed',
  );
});

test('the table holds every result and the lower bound', () => {
  const rows = [...resultsTable(full, { document }).querySelectorAll('tbody tr')];
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent))).toEqual([
    ['tuned', '1', '400', '399 – 401', '580', '100%'],
    ['tuned', '2', '200', '199 – 201', '290', '90%'],
    ['greedy', 'no limit', '100', '99 – 101', '145', '100%'],
    ['lower bound', '', '50', '', '', ''],
  ]);
});

test('markup in any text stays text in the report', () => {
  const markup = `</title></style>"'><img src=x onerror=alert(1)>&amp;`;
  const hostile = { ...comparison([result(markup, 1, 5)]), seed: markup, warnings: [markup] };
  const page = parseHTML(htmlReport(hostile, { title: markup })).document;
  expect(page.querySelectorAll('img, script')).toHaveLength(0);
  for (const selector of ['h1', '.warnings li', 'dl div:last-child dd', 'tbody th']) {
    expect(page.querySelector(selector)!.textContent).toContain(markup);
  }
});

test.each([
  ['no results', []],
  ['only a fully adaptive policy', [result('greedy', null, 3)]],
  ['costs of zero', [result('tuned', 1, 0, { margin: 0 }), result('tuned', 2, 0, { margin: 0 })]],
  ['no quantiles', [{ ...result('tuned', 1, 5), cost: { mean: 5, low: 4, high: 6, p95: 9 } }]],
  ['a full comparison', [...full.results]],
])('a report of %s is whole and loads nothing', (_, results) => {
  const html = htmlReport(comparison(results));
  expect(html).not.toMatch(/NaN|undefined|Infinity|<script|src=|https?:/);
  expect(parseHTML(html).document.querySelectorAll('tbody tr')).toHaveLength(results.length);
});

test('labels keep their order and their distance, and stay put when there is room', () => {
  expect(spreadApart([50, 0, 11, 9], 4)).toEqual([50, 0, 12, 8]);
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 0, max: 60 })), (positions) => {
      const spread = spreadApart(positions, 5);
      positions.forEach((a, i) =>
        positions.forEach((b, j) => {
          if (a < b) expect(spread[j] - spread[i]).toBeGreaterThan(5 - 1e-9);
        }),
      );
    }),
  );
});
