import * as Plot from '@observablehq/plot';
import { rough, chance } from '@subcover/types/internal';
import { across } from './axis.js';
import type { Comparison, Interval } from './comparison.js';
import { elementMaker } from './element.js';
import { checksOf, forecastSummary, type Pair } from './forecasts.js';
import { formatInterval } from './format.js';
import { hasTarget, measureOf, targetName } from './goal.js';
import { labelWidth, rowLabels, rowsOf, type Row } from './rows.js';
import { DEFAULT_WIDTH, PAPER, PLOT_STYLE, type ChartOptions } from './style.js';

const ROW_HEIGHT = 36;
const MARGINS = { marginTop: 8, marginRight: 20, marginBottom: 42 };
/** In less width than this, success goes under cost and not beside it. */
const SIDE_BY_SIDE = 560;

interface Panel {
  readonly label: string;
  readonly pairs: readonly Pair[];
  readonly domain: readonly [number, number];
  readonly width: number;
  readonly isLabelled: boolean;
  format(amount: number): string;
}

/** Each forecast over its outcome on another log, with 95% intervals: a `div` of one or two SVGs. */
export function forecastChart(comparison: Comparison, options: ChartOptions = {}): Element {
  const { document, width = DEFAULT_WIDTH } = options;
  const checks = checksOf(comparison);
  const results = checks.map(({ result }) => result);
  const rows = rowsOf(results, comparison);
  const isBeside = hasTarget(comparison) && width >= SIDE_BY_SIDE;
  const mainWidth = isBeside ? Math.floor(0.62 * width) : width;
  const sides = (of: 'main' | 'success'): Interval[] =>
    checks.flatMap((check) => Object.values(check[of]));
  const top = Math.max(
    0,
    ...sides('main')
      .map(({ high }) => high)
      .filter(Number.isFinite),
  );
  const least = Math.min(0.9, ...sides('success').map(({ low }) => low));
  const main: Panel = {
    label: `Average ${measureOf(comparison).name}`,
    pairs: checks.map((check) => check.main),
    domain: [0, 1.03 * top || 1],
    width: mainWidth,
    isLabelled: true,
    format: rough,
  };
  const success: Panel = {
    label: `Reaches the ${targetName(comparison)}`,
    pairs: checks.map((check) => check.success),
    domain: [Math.floor(10 * least) / 10, 1],
    width: isBeside ? width - mainWidth : width,
    isLabelled: !isBeside,
    format: chance,
  };
  const panels = hasTarget(comparison) ? [main, success] : [main];
  return elementMaker(document)(
    'div',
    {
      style: `display: ${isBeside ? 'flex' : 'grid'}; row-gap: 16px`,
      role: 'group',
      'aria-label': forecastSummary(comparison),
    },
    ...panels.map((panel) => draw(panel, rows, document)),
  );
}

function draw(panel: Panel, rows: readonly Row[], document: Document | undefined): Element {
  const { label, pairs, domain, width, isLabelled, format } = panel;
  const marginLeft = isLabelled ? labelWidth(rows) : 48;
  const marksOf = (side: keyof Pair, dy: number, fill: string): Plot.Markish => {
    const data = rows.map((row, at) => {
      const interval = pairs[at][side];
      return { ...row, ...interval, title: `${side}: ${formatInterval(interval, format)}` };
    });
    const mark = { y: 'row', dy, stroke: 'color', title: 'title' };
    return [
      Plot.ruleY(data, { ...mark, x1: 'low', x2: 'high', strokeWidth: 2, strokeOpacity: 0.6 }),
      Plot.dot(data, { ...mark, x: 'mean', r: 4, fill }),
    ];
  };
  return Plot.plot({
    ...MARGINS,
    marginLeft,
    document,
    width,
    height: MARGINS.marginTop + MARGINS.marginBottom + ROW_HEIGHT * Math.max(1, rows.length),
    style: { ...PLOT_STYLE, minWidth: '0' },
    ariaLabel: `${label}: forecast against outcome`,
    x: { ...across(label, domain[1], width - marginLeft), domain, tickFormat: format, grid: true },
    y: { type: 'band', axis: null, padding: 0 },
    color: { type: 'identity' },
    marks: [
      marksOf('forecast', -6, PAPER),
      marksOf('outcome', 6, 'color'),
      isLabelled ? rowLabels(rows) : null,
    ],
  });
}
