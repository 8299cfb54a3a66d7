import { InputError } from '@subcover/types';
import { ModelBuilder } from '../model/builder.js';
import { Column } from '../model/column.js';
import { quote } from '../model/printable.js';
import type { ReadOptions } from '../reading.js';
import { chooseDelimiter, SPACES } from '../table/delimiter.js';
import { idIn, isCodeFence } from '../table/header.js';
import { Numbers } from '../table/numbers.js';
import { openTable, type Row } from '../table/table.js';
import { headOf, type OpenFile } from '../text/open.js';
import { layoutOf } from './columns.js';
import { edgeLayout, isEdgeHeader } from './edge-layout.js';
import type { Parsed } from './parsed.js';

const ADVICE = ' If this column is not a probability, give --probability-column "".';

/**
 * Each node is an item that surely covers itself, and perhaps its out-neighbours. That is why
 * `elementProbability` is applied here, to the edges alone.
 */
export async function readEdges(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const table = await openTable(file, options, {
    comments: '#%',
    delimiter: edgeDelimiter,
    isHeader: isEdgeHeader,
  });
  const { headed, columns, hasHeader } = edgeLayout(table, options);
  const { undirected, elementProbability = 1 } = options;
  const numbers = new Numbers(headed, [columns.probability]);
  const pairRows = new Column(Int32Array);
  let rowNumber = 0;
  let edges = 0;
  const builder = new ModelBuilder({ place: () => headed.place(rowNumber) });
  const cover = (from: number, to: number, probability: number): void => {
    builder.cover(from, to, probability);
    if (columns.probability !== undefined) pairRows.push(rowNumber);
  };
  // A node has the same index as an element, an item and a branch.
  const node = (id: string): number => {
    const index = builder.element(id);
    if (index === builder.itemCount) cover(builder.branch(builder.item(id)), index, 1);
    return index;
  };
  const probabilityIn = (row: Row): number => {
    const column = columns.probability;
    if (column === undefined) return 1;
    if (row.cells[column]) return numbers.probability(row, column, ADVICE);
    table.remarks.tally(
      'no probability',
      () => `${headed.place(row.number)}: this edge has no probability, so it is 1.`,
    );
    return 1;
  };

  for (const written of table.rows()) {
    if (written.number <= headed.headerRow.number || isCodeFence(written.cells)) continue;
    const row = withoutExtras(written);
    rowNumber = row.number;
    const [source, target] = [idIn(row, columns.item), idIn(row, columns.element)];
    if (source === '' || (target === '' && row.unfinished && row.cells.length === 1)) {
      const fix = 'Give two nodes on each line, and check that the file is whole.';
      throw new InputError(headed.place(rowNumber), `this edge has only one end. ${fix}`);
    }
    if (
      row.cells.length > headed.headers.length &&
      row.cells.slice(headed.headers.length).some(Boolean) &&
      options.probabilityColumn !== ''
    ) {
      const problem = `there are ${row.cells.length} values, where an edge has ${headed.headers.length}.`;
      throw new InputError(
        headed.place(rowNumber),
        `${problem} If each line is a set, give --format sets.${ADVICE}`,
      );
    }
    const from = node(source);
    if (target === '') {
      table.remarks.tally(
        'lone node',
        () =>
          `${headed.place(row.number)}: ${quote(source)} stands alone, so it was read as a node with no edge.`,
      );
      continue;
    }
    edges++;
    const to = node(target);
    const probability = probabilityIn(row) * elementProbability;
    if (from === to) continue;
    cover(from, to, probability);
    if (undirected) cover(to, from, probability);
  }

  checkStatedCount(file, edges);
  table.remarks.note(
    `${table.name}: ${edges} edges, each read as going ${undirected ? 'both ways' : 'one way; for both ways, give --undirected'}.`,
  );
  const model = builder.build({ pairPlace: (pair) => headed.place(pairRows.values[pair]) });
  return { model, ...(hasHeader && { table: layoutOf(headed, columns) }) };
}

/** Tabs and spaces get mixed, so a tab is the delimiter only where the names hold spaces. */
function edgeDelimiter(lines: readonly string[]): string {
  const delimiter = chooseDelimiter(lines, isEdgeHeader);
  const everyLine = lines.filter((line) => !line.includes(delimiter)).length <= lines.length / 4;
  if (delimiter === '\t')
    return everyLine && lines.some((line) => /\S \S|"|\t\t|^\t/.test(line)) ? '\t' : SPACES;
  // In "1 2 0,5" the comma is a decimal mark.
  return lines.every((line) => /^\s*[^\s,]+\s+[^\s,]+\s+\d+(?:,\d+)?\s*$/.test(line))
    ? SPACES
    : delimiter;
}

/** Drops a comment at the end of a line, and the `{}` that NetworkX writes after an edge. */
function withoutExtras(row: Row): Row {
  if (row.cells.length < 3) return row;
  const end = row.cells.findIndex((cell, at) => at >= 2 && (cell[0] === '#' || cell === '{}'));
  return end < 0 ? row : { ...row, cells: row.cells.slice(0, end) };
}

/** SNAP files state their size, which is the only way to tell that one was cut short. */
function checkStatedCount(file: OpenFile, edges: number): void {
  const stated = file.isWorkbook
    ? NaN
    : Number(/^# ?Nodes: \d+ Edges: (\d+)/m.exec(headOf(file))?.[1]);
  if (stated > edges) {
    file.remarks.warn(
      file.name,
      `it states ${stated} edges but holds ${edges}. Check that the file is whole.`,
    );
  }
}
