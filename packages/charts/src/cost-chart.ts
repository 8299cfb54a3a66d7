import * as Plot from '@observablehq/plot';
import { rough, chance } from '@subcover/types/internal';
import { heightFor, upright } from './axis.js';
import { caseName, evidenceOf } from './basis.js';
import { limitedResults, policiesOf, type Comparison, type RoundsResult } from './comparison.js';
import { formatInterval, formatRounds } from './format.js';
import { hasTarget, measureOf, oftenMisses, targetName } from './goal.js';
import { referencesOf, type Reference } from './references.js';
import { spreadApart } from './spread-apart.js';
import { DEFAULT_WIDTH, lookOf, PAPER, PLOT_STYLE, type ChartOptions, type Look } from './style.js';
import { plainSummary } from './summary.js';

const MARGINS = { marginTop: 30, marginRight: 82, marginBottom: 42 };
const LABEL_HEIGHT = 14;
const TICK_WIDTH = 24;

interface Label {
  readonly name: string;
  readonly mean: number;
  readonly look: Look;
}

/**
 * Average cost against rounds, or average value under a budget, with 95% intervals. What ignores
 * rounds is a level line.
 */
export function costChart(comparison: Comparison, options: ChartOptions = {}): Element {
  const { document, width = DEFAULT_WIDTH } = options;
  const height = heightFor(width);
  const measure = measureOf(comparison);
  const limited = limitedResults(comparison);
  const references = referencesOf(comparison);
  const series = policiesOf(limited).map((name) => {
    const results = limited.filter(({ policy }) => policy === name);
    const look = lookOf(name, policiesOf(comparison.results));
    return { name, results, look, mean: measure.of(results[results.length - 1]).mean };
  });
  const highs = [...limited.map(measure.of), ...references].map(({ high }) => high);
  const top = 1.06 * Math.max(0, ...highs.filter(Number.isFinite)) || 1;
  const rounds = [...new Set(limited.map((result) => result.rounds))];
  const tickStep = Math.ceil((rounds.length * TICK_WIDTH) / Math.max(TICK_WIDTH, width - 130));
  const costPerPixel = top / (height - MARGINS.marginTop - MARGINS.marginBottom);

  return Plot.plot({
    ...MARGINS,
    ...upright(`Average ${measure.name}`, top),
    document,
    width,
    height,
    style: PLOT_STYLE,
    ariaLabel: `Average ${measure.name} against rounds`,
    ariaDescription: plainSummary(comparison),
    x: {
      type: 'point',
      domain: rounds,
      ticks: rounds.filter((_, at) => at % tickStep === 0),
      padding: 0.3,
      label: rounds.length > 0 ? 'Rounds allowed' : null,
      labelOffset: 38,
      tickSize: 0,
      tickPadding: 8,
    },
    marks: [
      Plot.ruleY([0], { strokeOpacity: 0.4 }),
      references.map(referenceMarks),
      // The first policy is drawn last, so that it lies on top.
      series.toReversed().map(({ results, look }) => seriesMarks(comparison, results, look)),
      labelMarks([...series, ...references], LABEL_HEIGHT * costPerPixel),
    ],
  });
}

function seriesMarks(
  comparison: Comparison,
  results: RoundsResult[],
  { color, symbol }: Look,
): Plot.Markish {
  const x = 'rounds';
  const { of } = measureOf(comparison);
  const y = (result: RoundsResult): number => of(result).mean;
  const interval = {
    x,
    y1: (result: RoundsResult) => Math.max(0, of(result).low),
    y2: (result: RoundsResult) => of(result).high,
  };
  const dot = { x, y, symbol, r: 4, title: (result: RoundsResult) => describe(comparison, result) };
  const sure = results.filter((result) => !oftenMisses(comparison, result));
  const unsure = results.filter((result) => oftenMisses(comparison, result));
  return [
    Plot.areaY(results, { ...interval, fill: color, fillOpacity: 0.15 }),
    Plot.lineY(results, { x, y, stroke: color, strokeWidth: 2 }),
    Plot.ruleX(results, { ...interval, stroke: color, marker: 'tick' }),
    Plot.dot(sure, { ...dot, fill: color, stroke: PAPER, strokeWidth: 1 }),
    Plot.dot(unsure, { ...dot, fill: PAPER, stroke: color }),
  ];
}

function referenceMarks({ mean, low, high, name, look }: Reference): Plot.Markish {
  return [
    Plot.rect([name], {
      y1: () => Math.max(0, low),
      y2: () => high,
      fill: look.color,
      fillOpacity: 0.08,
    }),
    Plot.ruleY([mean], {
      stroke: look.color,
      strokeWidth: 1.5,
      strokeDasharray: look.dashes,
      title: () => `${name}: ${rough(mean)}`,
    }),
  ];
}

function labelMarks(labels: readonly Label[], gap: number): Plot.Markish {
  const levels = spreadApart(
    labels.map(({ mean }) => mean),
    gap,
  );
  return labels.map(({ name, look }, at) =>
    Plot.text([name], {
      y: () => levels[at],
      frameAnchor: 'right',
      textAnchor: 'start',
      dx: 8,
      fill: look.color,
      fontWeight: 600,
    }),
  );
}

function describe(comparison: Comparison, result: RoundsResult): string {
  const { policy, rounds, successProbability } = result;
  const figure = `${policy}, ${formatRounds(rounds)}: ${formatInterval(measureOf(comparison).of(result))}`;
  const share = `${chance(successProbability)} of ${caseName(evidenceOf(comparison))}s`;
  return hasTarget(comparison)
    ? `${figure}, reaches the ${targetName(comparison)} in ${share}`
    : figure;
}
