import type { RowsData } from '@subcover/families';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { tableIn } from '../../table/columns.js';
import type { Row, Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { pointLayout, type PointLayout } from './layout.js';
import { readRows, type NumberRows } from './rows.js';

/**
 * A row for each item and a column for each thing that it may stand for. A column that is no row's
 * becomes an element too, which no item brings.
 */
export async function readSimilarities(source: OpenFile, options: ReadOptions): Promise<Parsed> {
  const table = await tableIn(source, options);
  const layout = pointLayout(options.transpose ? turned(table) : table, options);
  const rows = readRows(layout, false);
  const { values, lines, ...parsed } = rows;
  const { model, elements } = withColumns(rows.model, layout);
  const width = elements.length;
  fillGaps(rows, elements, layout);
  if (elements.every((row, at) => values[row * width + at] === 0) && values.some(Boolean)) {
    const fix = 'If these are distances, subtract each from the largest.';
    table.remarks.warn(table.name, `no row is like itself: the diagonal is 0. ${fix}`);
  }

  const similarities = values.filter((value) => value !== 0);
  const columns = new Int32Array(similarities.length);
  const starts = new Int32Array(model.elementIds.length + 1).fill(similarities.length);
  for (let at = 0, size = 0; at < values.length; at++) {
    if (at % width === 0) starts[at / width] = size;
    if (values[at] !== 0) columns[size++] = elements[at % width];
  }
  const matrix = { starts, columns, values: similarities };
  const family: RowsData = { name: 'facility-location', matrix, lines };
  return { ...parsed, model: { ...model, family } };
}

/** The model with an element for each column, and which that is. Where one side has no ids, a square's are the other's. */
function withColumns(
  read: CoverageModel,
  { headed, columns, features }: PointLayout,
): { model: CoverageModel; elements: number[] } {
  const isSquare = features.length === read.elementIds.length;
  const names = features.map(
    (column, at) => headed.headers[column] || (isSquare ? read.elementIds[at] : String(at + 1)),
  );
  const isNamedAbove = isSquare && columns.item === undefined;
  const indexes = new Map((isNamedAbove ? names : read.elementIds).map((id, at) => [id, at]));
  const met = new Set<string>();
  const elements = names.map((name, at) => {
    if (met.size === met.add(name).size) {
      const place = headed.place(headed.headerRow.number, features[at]);
      throw new InputError(place, `${quote(name)} comes twice. Merge the two, or rename one.`);
    }
    if (!indexes.has(name)) indexes.set(name, indexes.size);
    return indexes.get(name) as number;
  });
  const model = {
    ...read,
    itemIds: isNamedAbove ? names : read.itemIds,
    elementIds: [...indexes.keys()],
    weights: Float64Array.from(indexes.values(), (at) => read.weights[at] ?? 1),
    demands: new Int32Array(indexes.size).fill(1),
  };
  return { model, elements };
}

/** An empty cell takes the number across the diagonal, as in a triangle of correlations, or else 0. */
function fillGaps(
  { values, lines }: NumberRows,
  elements: readonly number[],
  { headed, features }: PointLayout,
): void {
  const width = elements.length;
  const columnOf = new Map(elements.map((element, column) => [element, column]));
  const given = values.some(Number.isNaN) ? values.slice() : [];
  given.forEach((value: number, at: number) => {
    if (!Number.isNaN(value)) return;
    const [row, column] = [Math.floor(at / width), at % width];
    const across = given[elements[column] * width + (columnOf.get(row) ?? NaN)];
    values[at] = across || 0;
    if (!across) return;
    const taken = 'the cell is empty, so it has the number across the diagonal. For none, write 0.';
    headed.table.remarks.tally(
      'mirrored',
      () => `${headed.place(lines[row], features[column])}: ${taken}`,
    );
  });
}

/** The table with its columns as rows. */
function turned(table: Table): Table {
  const given = [...table.rows()];
  const width = given.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const rows = Array.from({ length: width }, (_, at): Row => ({
    number: at + 1,
    cells: given.map(({ cells }) => cells[at] ?? ''),
    isNumber: given.map(({ isNumber }) => isNumber?.[at] ?? false),
    unfinished: false,
  }));
  const head = rows.slice(0, Math.max(table.head.length, 100));
  return { ...table, name: `${table.name} (transposed)`, head, rows: () => rows };
}
