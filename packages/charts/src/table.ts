import { chance, roughLike } from '@subcover/types/internal';
import { evidenceOf } from './basis.js';
import { orderedResults, type Comparison, type ComparisonResult } from './comparison.js';
import { elementMaker } from './element.js';
import { isByValue, hasTarget, measureOf } from './goal.js';
import type { ChartOptions } from './style.js';

type Column = readonly [header: string, cell: (result: ComparisonResult) => string];

/** The charts' numbers as a table of class `subcover-table`. */
export function resultsTable(
  comparison: Comparison,
  { document }: Pick<ChartOptions, 'document'> = {},
): Element {
  const make = elementMaker(document);
  const bound = isByValue(comparison) ? undefined : comparison.lowerBound?.value;
  const means = comparison.results.map((result) => measureOf(comparison).of(result).mean);
  const format = roughLike([...means, bound ?? 0], 4);
  const columns = columnsOf(comparison, format);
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
      columns.map(([, cell]) => cell(result)),
    ),
  );
  if (bound !== undefined) {
    rows.push(
      row(
        'lower bound',
        columns.map((_, at) => (at === 1 ? format(bound) : '')),
      ),
    );
  }
  const headers = ['Policy', ...columns.map(([header]) => header)];
  return make(
    'table',
    { class: 'subcover-table' },
    make('thead', {}, make('tr', {}, ...headers.map((text) => make('th', { scope: 'col' }, text)))),
    make('tbody', {}, ...rows),
  );
}

function columnsOf(comparison: Comparison, format: (amount: number) => string): Column[] {
  const { results } = comparison;
  const { name, of } = measureOf(comparison);
  const byValue = isByValue(comparison);
  const isTested = results.some(({ tested }) => tested);
  const formatCost = byValue
    ? roughLike(
        results.map(({ cost }) => cost.mean),
        4,
      )
    : format;
  const interval = (result: ComparisonResult): string =>
    result.exact ? 'exact' : `${format(of(result).low)} – ${format(of(result).high)}`;
  const columns: (Column | false)[] = [
    ['Rounds', ({ rounds }) => (rounds === null ? 'no limit' : String(rounds))],
    [`Average ${name}`, (result) => format(of(result).mean)],
    !evidenceOf(comparison).exact && ['95% interval', interval],
    byValue
      ? ['Average cost', ({ cost }) => formatCost(cost.mean)]
      : ['95th percentile', ({ cost }) => format(cost.p95)],
    hasTarget(comparison) && ['Reaches target', (result) => chance(result.successProbability)],
    isTested && [`Tested ${name}`, ({ tested }) => (tested ? format(of(tested).mean) : '')],
    isTested &&
      hasTarget(comparison) && [
        'Tested success',
        ({ tested }) => (tested ? chance(tested.successProbability) : ''),
      ],
  ];
  return columns.filter((column) => column !== false);
}
