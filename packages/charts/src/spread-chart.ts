import * as Plot from '@observablehq/plot';
import { orderedResults, policiesOf, type Comparison } from './comparison.js';
import { formatAmount, formatRounds } from './format.js';
import { DEFAULT_WIDTH, lookOf, PAPER, PLOT_STYLE, type ChartOptions } from './style.js';

const ROW_HEIGHT = 26;
const MARGINS = { marginTop: 8, marginRight: 18, marginBottom: 42 };

/** Says how to read `spreadChart`. */
export const SPREAD_CAPTION =
  'The thick bar holds the middle half of the trials, and the thin bar nine in ten. The dot is the average.';

/** How far single trials stray from the average: a row for each result. */
export function spreadChart(comparison: Comparison, options: ChartOptions = {}): Element {
  const { document, width = DEFAULT_WIDTH } = options;
  const policies = policiesOf(comparison.results);
  const rows = orderedResults(comparison).map(({ policy, rounds, cost }, row, all) => {
    // With no quantiles, all that is known is the stretch from the average to the 95th percentile.
    const at = (share: number): number =>
      cost.quantiles?.[Math.round(share * (cost.quantiles.length - 1))] ?? cost.mean;
    const name = rounds === null ? 'no limit' : formatRounds(rounds);
    const range = `${formatAmount(at(0.05))} to ${formatAmount(cost.p95)}`;
    return {
      row,
      name,
      heading: all[row - 1]?.policy === policy ? '' : policy,
      color: lookOf(policy, policies).color,
      title: `${policy}, ${formatRounds(rounds)}${cost.quantiles ? `: nine trials in ten cost ${range}` : ''}`,
      mean: cost.mean,
      p5: at(0.05),
      p25: at(0.25),
      p75: at(0.75),
      p95: cost.p95,
    };
  });
  const marginLeft = 74 + 7.5 * Math.max(0, ...policies.map(({ length }) => length));
  const top = Math.max(0, ...rows.flatMap(({ mean, p95 }) => [mean, p95])) || 1;
  const bar = { y: 'row', stroke: 'color', title: 'title' };
  const label = { y: 'row', frameAnchor: 'left' } as const;

  return Plot.plot({
    ...MARGINS,
    marginLeft,
    document,
    width,
    height: MARGINS.marginTop + MARGINS.marginBottom + ROW_HEIGHT * Math.max(1, rows.length),
    style: PLOT_STYLE,
    ariaLabel: 'The spread of costs',
    ariaDescription: SPREAD_CAPTION,
    x: {
      domain: [0, 1.03 * top],
      label: 'Cost of one trial',
      labelAnchor: 'center',
      labelArrow: 'none',
      labelOffset: 38,
      ticks: Math.max(2, (width - marginLeft) / 80),
      tickSize: 0,
      tickPadding: 8,
      tickFormat: formatAmount,
      grid: true,
    },
    y: { type: 'band', axis: null, padding: 0 },
    color: { type: 'identity' },
    marks: [
      Plot.ruleX([0], { strokeOpacity: 0.4 }),
      Plot.ruleY(rows, { ...bar, x1: 'p5', x2: 'p95', strokeWidth: 3, strokeOpacity: 0.55 }),
      Plot.ruleY(rows, { ...bar, x1: 'p25', x2: 'p75', strokeWidth: 11 }),
      Plot.dot(rows, { ...bar, x: 'mean', r: 3, fill: PAPER }),
      Plot.text(rows, { ...label, text: 'name', textAnchor: 'end', dx: -8 }),
      Plot.text(rows, {
        ...label,
        text: 'heading',
        fill: 'color',
        fontWeight: 600,
        dx: -marginLeft,
      }),
    ],
  });
}
