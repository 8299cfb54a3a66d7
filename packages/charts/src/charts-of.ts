import { evidenceOf } from './basis.js';
import { budgetChart, budgetSummary } from './budget-chart.js';
import type { Comparison } from './comparison.js';
import { costChart } from './cost-chart.js';
import { forecastChart } from './forecast-chart.js';
import { forecastSummary } from './forecasts.js';
import { formatRounds } from './format.js';
import { isByValue } from './goal.js';
import { costLegend } from './legend.js';
import { spreadCaption, spreadChart } from './spread-chart.js';
import type { ChartOptions } from './style.js';

/** A chart, with the words that go with it. */
export interface CaptionedChart {
  readonly heading: string;
  readonly caption: string;
  draw(options?: ChartOptions): Element;
  legend?(options?: Pick<ChartOptions, 'document'>): Element;
}

/** The charts that this comparison has the figures for, in the order of the report. */
export function chartsOf(comparison: Comparison): CaptionedChart[] {
  const { results, budgetCurve } = comparison;
  if (results.length === 0) return [];
  const byValue = isByValue(comparison);
  const intervals = evidenceOf(comparison).exact
    ? 'The averages are exact.'
    : 'Bars and bands are 95% intervals for the average.';
  const charts: CaptionedChart[] = [
    {
      heading: `${byValue ? 'Value' : 'Cost'} against rounds`,
      caption: `${byValue ? 'Higher' : 'Lower'} is better. ${intervals}`,
      draw: (options) => costChart(comparison, options),
      legend: (options) => costLegend(comparison, options),
    },
  ];
  if (budgetCurve && budgetCurve.points.length > 1) {
    const policy = `${budgetCurve.policy}, ${formatRounds(budgetCurve.rounds)}`;
    charts.push({
      heading: 'Value against budget',
      caption: `${budgetSummary(comparison)} This is for ${policy}. The other budgets were planned with less effort than yours.`,
      draw: (options) => budgetChart(comparison, options),
    });
  }
  if (results.some(({ tested }) => tested)) {
    charts.push({
      heading: 'Forecast against outcome',
      caption: `${forecastSummary(comparison)} A hollow dot is the forecast, and the filled one under it is the outcome. Bars are 95% intervals.`,
      draw: (options) => forecastChart(comparison, options),
    });
  }
  if (byValue) return charts;
  const spread: CaptionedChart = {
    heading: 'The spread of costs',
    caption: spreadCaption(comparison),
    draw: (options) => spreadChart(comparison, options),
  };
  return [...charts, spread];
}
