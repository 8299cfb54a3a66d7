// Draws docs/separation.svg: what k and k + 1 rounds cost on the edifice with k levels.

import { writeFileSync } from 'node:fs';
import * as Plot from '@observablehq/plot';
import { simulate, type CostSummary } from '@subcover/analysis';
import { randomSource } from '@subcover/distributions';
import { canonicalPolicy, edificeInstance } from '@subcover/edifice';
import { tunedPolicy } from '@subcover/planner';
import { parseHTML } from 'linkedom';

const TRIALS = 400;
const SIZES_BY_LEVELS = [
  { levels: 1, sizes: [2, 3, 4, 5, 7, 8, 9, 11, 13, 16] },
  { levels: 2, sizes: [2, 3, 4, 5, 7, 8, 9, 11, 13, 16] },
  { levels: 3, sizes: [2, 3, 4, 5, 7] },
];

const FEWER = 'tuned, k rounds';
const MORE = 'tuned, k + 1 rounds';
const CANONICAL = 'canonical, k + 1 rounds';
const COLORS = { [FEWER]: '#b85400', [MORE]: '#0067a8', [CANONICAL]: '#22272e' };

interface Point extends CostSummary {
  readonly levels: number;
  readonly size: number;
  readonly series: string;
}

function measure(levels: number, size: number): Point[] {
  const instance = edificeInstance({ size, levels });
  const random = randomSource('separation');
  const worlds = random.derive('worlds');
  const policies = {
    [FEWER]: tunedPolicy(instance, { rounds: levels, random }),
    [MORE]: tunedPolicy(instance, { rounds: levels + 1, random }),
    [CANONICAL]: canonicalPolicy(instance),
  };
  const points = Object.entries(policies).map(([series, policy]) => {
    const { cost } = simulate(policy, { trials: TRIALS, worlds });
    return { levels, size, series, ...cost };
  });
  const costs = points.map(({ series, mean }) => `${series}: ${mean.toFixed(2)}`);
  console.log(`k = ${levels}, N = ${size}; ${costs.join('; ')}`);
  return points;
}

function draw(points: Point[]): string {
  const { document } = parseHTML('<!doctype html><html></html>');
  const at = { fx: 'levels', x: 'size', y: 'mean' };
  const tuned = points.filter(({ series }) => series !== CANONICAL);
  const canonical = points.filter(({ series }) => series === CANONICAL);
  const key = Object.entries(COLORS).map(([series, fill], row) =>
    Plot.text([{ levels: 3 }], {
      fx: 'levels',
      text: () => `${series}  ${series === CANONICAL ? '– – –' : '—●—'}`,
      fill,
      frameAnchor: 'top-right',
      dy: 8 + 18 * row,
    }),
  );
  const svg = Plot.plot({
    document,
    width: 840,
    height: 360,
    marginTop: 44,
    marginBottom: 44,
    style: { background: 'white', color: '#22272e', fontSize: '13px' },
    ariaLabel: 'Mean cost against N. With k rounds it grows; with k + 1 it stays near k + 1.',
    color: { domain: Object.keys(COLORS), range: Object.values(COLORS) },
    fx: { label: null, tickFormat: (levels: number) => `k = ${levels}`, padding: 0.08 },
    x: { label: 'Size N', labelAnchor: 'center', labelArrow: 'none', ticks: 4, domain: [0, 17] },
    y: { label: 'Mean cost, with its 95% interval', labelArrow: 'none', zero: true, grid: true },
    marks: [
      Plot.ruleY([0]),
      Plot.areaY(tuned, { ...at, y1: 'low', y2: 'high', fill: 'series', fillOpacity: 0.18 }),
      Plot.line(tuned, { ...at, stroke: 'series', strokeWidth: 2 }),
      Plot.dot(tuned, { ...at, fill: 'series', r: 3 }),
      Plot.line(canonical, { ...at, stroke: 'series', strokeDasharray: '5 4' }),
      ...key,
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${svg.outerHTML}\n`;
}

const points = SIZES_BY_LEVELS.flatMap(({ levels, sizes }) =>
  sizes.flatMap((size) => measure(levels, size)),
);
writeFileSync(new URL('../docs/separation.svg', import.meta.url), draw(points));
