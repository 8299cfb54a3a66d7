/// <reference lib="dom" preserve="true" />

export type { Comparison, ComparisonResult, Interval } from './comparison.js';
export { costChart } from './cost-chart.js';
export { formatAmount, formatChance } from './format.js';
export { costLegend } from './legend.js';
export { htmlReport, type ReportOptions } from './report/report.js';
export { SPREAD_CAPTION, spreadChart } from './spread-chart.js';
export type { ChartOptions } from './style.js';
export { plainSummary, type SummaryOptions } from './summary.js';
export { resultsTable } from './table.js';
