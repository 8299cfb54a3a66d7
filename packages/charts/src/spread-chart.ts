import * as Plot from '@observablehq/plot';
import { rough } from '@subcover/types/internal';
import { across } from './axis.js';
import { caseName, evidenceOf } from './basis.js';
import { orderedResults, type Comparison } from './comparison.js';
import { formatRounds } from './format.js';
import { labelWidth, rowLabels, rowsOf } from './rows.js';
import { DEFAULT_WIDTH, PAPER, PLOT_STYLE, type ChartOptions } from './style.js';

const ROW_HEIGHT = 26;
const MARGINS = { marginTop: 8, marginRight: 18, marginBottom: 42 };

/** Says how to read `spreadChart` where the figures come from trials. `chartsOf` words it for any basis. */
export const SPREAD_CAPTION =
  'The thick bar holds the middle half of the trials, and the thin bar nine in ten. The dot is the average.';

export function spreadCaption(comparison: Comparison): string {
  return SPREAD_CAPTION.replace('trial', caseName(evidenceOf(comparison)));
}

/** How far single runs stray from the average: a row for each result. */
export function spreadChart(comparison: Comparison, options: ChartOptions = {}): Element {
  const { document, width = DEFAULT_WIDTH } = options;
  const unit = caseName(evidenceOf(comparison));
  const results = orderedResults(comparison);
  const rows = rowsOf(results, comparison).map((labels) => {
    const { policy, rounds, cost } = results[labels.row];
    // With no quantiles, all that is known is the stretch from the average to the 95th percentile.
    const at = (share: number): number =>
      cost.quantiles?.[Math.round(share * (cost.quantiles.length - 1))] ?? cost.mean;
    const range = `${rough(at(0.05))} to ${rough(cost.p95)}`;
    return {
      ...labels,
      title: `${policy}, ${formatRounds(rounds)}${cost.quantiles ? `: nine ${unit}s in ten cost ${range}` : ''}`,
      mean: cost.mean,
      p5: at(0.05),
      p25: at(0.25),
      p75: at(0.75),
      p95: cost.p95,
    };
  });
  const marginLeft = labelWidth(rows);
  const top = Math.max(0, ...rows.flatMap(({ mean, p95 }) => [mean, p95])) || 1;
  const bar = { y: 'row', stroke: 'color', title: 'title' };

  return Plot.plot({
    ...MARGINS,
    marginLeft,
    document,
    width,
    height: MARGINS.marginTop + MARGINS.marginBottom + ROW_HEIGHT * Math.max(1, rows.length),
    style: PLOT_STYLE,
    ariaLabel: 'The spread of costs',
    ariaDescription: spreadCaption(comparison),
    x: { ...across(`Cost of one ${unit}`, 1.03 * top, width - marginLeft), grid: true },
    y: { type: 'band', axis: null, padding: 0 },
    color: { type: 'identity' },
    marks: [
      Plot.ruleX([0], { strokeOpacity: 0.4 }),
      Plot.ruleY(rows, { ...bar, x1: 'p5', x2: 'p95', strokeWidth: 3, strokeOpacity: 0.55 }),
      Plot.ruleY(rows, { ...bar, x1: 'p25', x2: 'p75', strokeWidth: 11 }),
      Plot.dot(rows, { ...bar, x: 'mean', r: 3, fill: PAPER }),
      rowLabels(rows),
    ],
  });
}
