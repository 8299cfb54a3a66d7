import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { filledCount, HeadedTable, headerKey, sameHeader } from '../../table/header.js';
import type { Row, Table } from '../../table/table.js';
import type { Columns } from '../../table/columns.js';
import { directionColumn } from './stated.js';

const SOURCE = /^(?:source|src|from|from ?node(?:id)?|node ?1|item)$/;
const TARGET = /^(?:target|dst|dest|destination|to|to ?node(?:id)?|node ?2|element)$/;

export function isEdgeHeader(cell: string): boolean {
  return SOURCE.test(headerKey(cell)) || TARGET.test(headerKey(cell));
}

function columnLike({ cells }: Row, pattern: RegExp): number | undefined {
  const column = cells.findIndex((cell) => pattern.test(headerKey(cell)));
  return column < 0 ? undefined : column;
}

/** The row that names an edge's ends. Below another edge, "from to" is only one more. */
export function endsHeader({ head }: Table): Row | undefined {
  const at = head.slice(0, 10).findIndex(namesEnds);
  const isEdge = (row: Row, index: number): boolean =>
    row.cells.length === head[at].cells.length &&
    filledCount(row) === filledCount(head[at]) &&
    head[index + 1].number === row.number + 1;
  return at < 0 || head.slice(0, at).some(isEdge) ? undefined : head[at];
}

function namesEnds(row: Row): boolean {
  return columnLike(row, SOURCE) !== undefined && columnLike(row, TARGET) !== undefined;
}

/** Where an edge's ends and its probability are: under headers, or else in that order. */
export function edgeLayout(
  table: Table,
  options: ReadOptions,
): { headed: HeadedTable; columns: Columns; hasHeader: boolean } {
  const header = findHeader(table, options);
  const first = header ?? table.head[0];
  const indent = Math.min(...table.head.map(({ cells }) => cells.findIndex(Boolean)));
  const isWeighted = table.head.some(
    ({ cells }) => /^[^#{]|^\{./.test(cells[indent + 2] ?? '') && cells[indent + 2] !== '{}',
  );
  const named = [options.itemColumn, options.elementColumn, options.probabilityColumn].some(
    Boolean,
  );
  const width = named ? first.cells.length : indent + (isWeighted ? 3 : 2);
  const headed = new HeadedTable(
    table,
    header ?? { ...first, number: 0, cells: new Array<string>(width).fill('') },
  );
  const given = (role: 'item' | 'element'): number | undefined =>
    options[`${role}Column`] ? headed.column(role, options[`${role}Column`]) : undefined;
  const start = header ? header.cells.findIndex(Boolean) : indent;
  const item = given('item') ?? columnLike(headed.headerRow, SOURCE) ?? start;
  const element =
    given('element') ??
    columnLike(headed.headerRow, TARGET) ??
    (item === start + 1 ? start : start + 1);

  let probability = headed.column('probability', options.probabilityColumn);
  if (options.probabilityColumn === undefined) {
    probability ??= header
      ? columnLike(header, /^(?:p|weight|chance)$/)
      : isWeighted && !named
        ? indent + 2
        : undefined;
    const unused = headed.headers.findIndex(
      (cell, at) =>
        cell !== '' &&
        at !== item &&
        at !== element &&
        at !== directionColumn(headed)?.column &&
        !/^(?:id|label)$/i.test(cell),
    );
    if (probability !== undefined) {
      table.remarks.note(
        `${table.name}: column ${probability + 1} was read as each edge's probability.`,
      );
    } else if (unused >= 0) {
      const fix = 'If it is a probability, give --probability-column.';
      table.remarks.warn(
        table.name,
        `the column ${quote(headed.headers[unused])} was not used. ${fix}`,
      );
    }
  }
  return { headed, columns: { item, element, probability }, hasHeader: header !== undefined };
}

function findHeader(table: Table, options: ReadOptions): Row | undefined {
  const names = [options.itemColumn, options.elementColumn, options.probabilityColumn].filter(
    (name): name is string => Boolean(name) && !/^\d+$/.test(name ?? ''),
  );
  if (options.header === 'no') return undefined;
  const known =
    endsHeader(table) ??
    table.head
      .slice(0, 10)
      .find(({ cells }) => cells.some((cell) => names.some((name) => sameHeader(cell, name))));
  if (known) return known;
  if (names.length > 0 || options.header === 'yes') return table.head[0];

  // Words above nodes that are all numbers.
  const isNumeric = ({ cells }: Row): boolean =>
    cells
      .filter(Boolean)
      .slice(0, 2)
      .every((cell) => /^\d+$/.test(cell));
  const [first, ...rest] = table.head;
  const isWords = first.cells.every((cell) => !/^\d+$/.test(cell)) && filledCount(first) >= 2;
  if (!isWords || rest.length === 0) return undefined;
  // A word above a column of chances cannot belong to an edge.
  const hasChance = ({ cells }: Row): boolean => /^[\d.,]+%?$/.test(cells[2] ?? '');
  if (/^\p{L}/u.test(first.cells[2] ?? '') && rest.every(hasChance)) return first;
  if (!rest.every(isNumeric)) {
    // Headers such as "gene1 gene2" and "from_user to_user" share a word, and never come again.
    const [one, other] = first.cells
      .filter(Boolean)
      .map((cell) =>
        cell.toLowerCase().replace(/^(?:source|target|from|to)[ _]|[ _]?[12]$|[ _][ab]$/, ''),
      );
    const comesAgain = rest.some(({ cells }) =>
      cells.some((cell) => cell !== '' && first.cells.includes(cell)),
    );
    if (one === other && !comesAgain) {
      table.remarks.warn(
        table.name,
        `${quote(first.cells.join(' '))} was read as an edge. If it is a header, give --header yes.`,
      );
    }
    return undefined;
  }
  table.remarks.warn(
    table.name,
    `${quote(first.cells.join(' '))} was taken as a header, not an edge. If it is one, give --header no.`,
  );
  return first;
}
