import { orderedResults, type Comparison, type ComparisonResult } from './comparison.js';
import { elementMaker } from './element.js';
import { formatAmount, formatChance } from './format.js';
import type { ChartOptions } from './style.js';

const COLUMNS: readonly [string, (result: ComparisonResult) => string][] = [
  ['Rounds', ({ rounds }) => (rounds === null ? 'no limit' : String(rounds))],
  ['Average cost', ({ cost }) => formatAmount(cost.mean)],
  ['95% interval', ({ cost }) => `${formatAmount(cost.low)} – ${formatAmount(cost.high)}`],
  ['95th percentile', ({ cost }) => formatAmount(cost.p95)],
  ['Reaches target', ({ successProbability }) => formatChance(successProbability)],
];

/** The charts' numbers as a table of class `subcover-table`. */
export function resultsTable(
  comparison: Comparison,
  { document }: Pick<ChartOptions, 'document'> = {},
): Element {
  const make = elementMaker(document);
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
      COLUMNS.map(([, cell]) => cell(result)),
    ),
  );
  if (comparison.lowerBound !== null) {
    rows.push(row('lower bound', ['', formatAmount(comparison.lowerBound.value), '', '', '']));
  }
  const headers = ['Policy', ...COLUMNS.map(([header]) => header)];
  return make(
    'table',
    { class: 'subcover-table' },
    make('thead', {}, make('tr', {}, ...headers.map((text) => make('th', { scope: 'col' }, text)))),
    make('tbody', {}, ...rows),
  );
}
