/// <reference lib="dom" preserve="true" />

export { evidenceOf, plainBasis, type Evidence } from './basis.js';
export { budgetChart, budgetSummary } from './budget-chart.js';
export { chartsOf, type CaptionedChart } from './charts-of.js';
export type { BudgetPoint, Comparison, ComparisonResult, Figures, Interval } from './comparison.js';
export { costChart } from './cost-chart.js';
export { forecastChart } from './forecast-chart.js';
export { forecastSummary } from './forecasts.js';
export { chance as formatChance, rough as formatAmount } from '@subcover/types/internal';
export { costLegend } from './legend.js';
export { htmlReport, type ReportOptions } from './report/report.js';
export { SPREAD_CAPTION, spreadChart } from './spread-chart.js';
export type { ChartOptions } from './style.js';
export { plainSummary, type SummaryOptions } from './summary.js';
export { resultsTable } from './table.js';
