import * as Plot from '@observablehq/plot';
import { rough } from '@subcover/types/internal';
import { across, heightFor, upright } from './axis.js';
import { policiesOf, type BudgetPoint, type Comparison } from './comparison.js';
import { formatInterval, formatShare } from './format.js';
import {
  BOUND_LOOK,
  DEFAULT_WIDTH,
  lookOf,
  PAPER,
  PLOT_STYLE,
  type ChartOptions,
} from './style.js';

/** More money has stopped helping once it can add no more than this share of the value. */
const LITTLE = 0.01;

function pointsOf({ budgetCurve }: Comparison): BudgetPoint[] {
  return (budgetCurve?.points ?? []).toSorted((a, b) => a.budget - b.budget);
}

/** The least budget that larger ones add little to. Past the last point, only the target is a limit. */
function plateauOf(comparison: Comparison): BudgetPoint | undefined {
  const points = pointsOf(comparison);
  return points.find(({ expectedValue: { mean } }, at) => {
    const later = points.slice(at + 1).map(({ expectedValue }) => expectedValue.mean);
    const most = later.length > 0 ? Math.max(...later) : comparison.target;
    return mean > 0 && most <= (1 + LITTLE) * mean;
  });
}

/** Whether more money helps, in a plain sentence. Empty without a `budgetCurve`. */
export function budgetSummary(comparison: Comparison): string {
  const last = pointsOf(comparison).at(-1);
  if (last === undefined) return '';
  const plateau = plateauOf(comparison);
  const { budget, expectedValue } = plateau ?? last;
  const buys = `${rough(budget)} buys a value of ${rough(expectedValue.mean)}`;
  if (plateau === undefined)
    return `The largest budget that was tried leaves room for more: ${buys}, out of ${rough(comparison.target)}.`;
  const more = plateau === last ? 'more' : `up to ${rough(last.budget)}`;
  return `More money stops helping: ${buys}, and ${more} adds ${formatShare(LITTLE)} at most.`;
}

/** Average value against budget, with 95% intervals. The stretch where more adds little is shaded. */
export function budgetChart(comparison: Comparison, options: ChartOptions = {}): Element {
  const { document, width = DEFAULT_WIDTH } = options;
  const points = pointsOf(comparison);
  const policy = comparison.budgetCurve?.policy ?? '';
  const { color } = lookOf(policy, [...policiesOf(comparison.results), policy]);
  const top = 1.12 * Math.max(0, ...points.map(({ expectedValue }) => expectedValue.high)) || 1;
  const right = 1.04 * (points.at(-1)?.budget ?? 0) || 1;
  const line = { x: 'budget', y: ({ expectedValue }: BudgetPoint) => expectedValue.mean };
  const interval = {
    x: 'budget',
    y1: ({ expectedValue }: BudgetPoint) => expectedValue.low,
    y2: ({ expectedValue }: BudgetPoint) => expectedValue.high,
  };
  const given = points.filter(({ budget }) => budget === comparison.budget);
  const plateau = plateauOf(comparison);
  const flat = plateau ? [plateau.budget] : [];
  const muted = BOUND_LOOK.color;

  return Plot.plot({
    ...upright('Average value', top),
    marginTop: 30,
    marginRight: 18,
    marginBottom: 42,
    document,
    width,
    height: heightFor(width),
    style: PLOT_STYLE,
    ariaLabel: 'Average value against budget',
    ariaDescription: budgetSummary(comparison),
    x: across('Budget', right, width),
    marks: [
      Plot.rect(flat, { x1: (budget) => budget, x2: () => right, fill: muted, fillOpacity: 0.12 }),
      Plot.text(flat, {
        text: () => 'more adds little',
        frameAnchor: 'top-right',
        dx: -6,
        dy: 6,
        fill: muted,
        fontWeight: 600,
      }),
      Plot.ruleY([0], { strokeOpacity: 0.4 }),
      Plot.ruleX(given, { x: 'budget', y1: 0, y2: line.y, strokeDasharray: '3 3' }),
      Plot.text(given, {
        x: 'budget',
        text: () => 'your budget',
        frameAnchor: 'bottom',
        textAnchor: 'start',
        dx: 6,
        dy: -8,
        fontWeight: 600,
      }),
      Plot.areaY(points, { ...interval, fill: color, fillOpacity: 0.15 }),
      Plot.lineY(points, { ...line, stroke: color, strokeWidth: 2 }),
      Plot.dot(points, { ...line, r: 4, fill: color, stroke: PAPER, title: describe }),
    ],
  });
}

function describe({ budget, expectedValue, meanCost }: BudgetPoint): string {
  const spent = `${rough(meanCost)} spent on average`;
  return `A budget of ${rough(budget)}: a value of ${formatInterval(expectedValue)}, for ${spent}`;
}
