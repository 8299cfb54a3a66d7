import { orderedResults, type Comparison, type ComparisonResult } from './comparison.js';
import { elementMaker } from './element.js';
import { formatChance, formatLike } from './format.js';
import type { ChartOptions } from './style.js';

type Format = (amount: number) => string;

const COLUMNS: readonly [string, (result: ComparisonResult, format: Format) => string][] = [
  ['Rounds', ({ rounds }) => (rounds === null ? 'no limit' : String(rounds))],
  ['Average cost', ({ cost }, format) => format(cost.mean)],
  ['95% interval', ({ cost }, format) => `${format(cost.low)} – ${format(cost.high)}`],
  ['95th percentile', ({ cost }, format) => format(cost.p95)],
  ['Reaches target', ({ successProbability }) => formatChance(successProbability)],
];

/** The charts' numbers as a table of class `subcover-table`. */
export function resultsTable(
  comparison: Comparison,
  { document }: Pick<ChartOptions, 'document'> = {},
): Element {
  const make = elementMaker(document);
  const means = comparison.results.map(({ cost }) => cost.mean);
  const format = formatLike([...means, comparison.lowerBound?.value ?? 0], 4);
  const row = (name: string, cells: readonly string[]): Element =>
    make(
      'tr',
      {},
      make('th', { scope: 'row' }, name),
      ...cells.map((cell) => make('td', {}, cell)),
    );
  const rows = orderedResults(comparison).map((result) =>
    row(
      result.policy,
      COLUMNS.map(([, cell]) => cell(result, format)),
    ),
  );
  if (comparison.lowerBound !== null) {
    rows.push(row('lower bound', ['', format(comparison.lowerBound.value), '', '', '']));
  }
  const headers = ['Policy', ...COLUMNS.map(([header]) => header)];
  return make(
    'table',
    { class: 'subcover-table' },
    make('thead', {}, make('tr', {}, ...headers.map((text) => make('th', { scope: 'col' }, text)))),
    make('tbody', {}, ...rows),
  );
}
