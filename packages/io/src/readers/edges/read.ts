import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { layoutOf } from '../../table/columns.js';
import type { Parsed } from '../parsed.js';
import type { ReadOptions } from '../../reading.js';
import { chooseDelimiter, SPACES } from '../../table/delimiter.js';
import { idIn } from '../../table/header.js';
import { Numbers } from '../../table/numbers.js';
import { openTable, type Row, type Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import { edgeLayout, isEdgeHeader } from './layout.js';
import { Graph } from './graph.js';
import { directionColumn, startsWithCounts, statedIn, type Stated } from './stated.js';

const ADVICE = ' If this column is not a probability, give --probability-column "".';

/** Two nodes on each line. */
export async function readEdges(file: OpenFile, given: ReadOptions): Promise<Parsed> {
  const stated = statedIn(file);
  const whole = await openTable(file, given, {
    comments: '#%',
    delimiter: edgeDelimiter,
    isHeader: isEdgeHeader,
  });
  const hasCounts = startsWithCounts(whole, given);
  const table = hasCounts ? { ...whole, head: whole.head.slice(1) } : whole;
  const options = {
    ...withKonectColumns(table, stated, given),
    ...(hasCounts && { header: undefined }),
  };
  const { headed, columns, hasHeader } = edgeLayout(table, options);
  const numbers = new Numbers(headed, [columns.probability]);
  const direction = directionColumn(headed);
  const graph = new Graph((row) => headed.place(row), options, stated.konect === 'bip');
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

  const firstRow = Math.max(headed.headerRow.number + 1, table.head[0].number);
  const lastEnd = Math.max(
    1,
    columns.item ?? 0,
    columns.element ?? 0,
    hasHeader ? headed.headers.length - 1 : 0,
  );
  let edges = 0;
  let undirected = 0;
  for (const written of table.rows()) {
    if (written.number < firstRow) continue;
    if (hasHeader && headed.repeatsHeader(written.cells)) continue;
    const row = withoutExtras(written, lastEnd);
    graph.row = row.number;
    const [source, target] = [idIn(row, columns.item), idIn(row, columns.element)];
    if (source === '' || (target === '' && row.unfinished && row.cells.length === 1)) {
      const fix = 'Give two nodes on each line, and check that the file is whole.';
      throw new InputError(headed.place(row.number), `this edge has only one end. ${fix}`);
    }
    if (
      row.cells.length > headed.headers.length &&
      row.cells.slice(headed.headers.length).some(Boolean) &&
      options.probabilityColumn !== ''
    ) {
      const problem = `there are ${row.cells.length} values, where an edge has ${headed.headers.length}.`;
      throw new InputError(
        headed.place(row.number),
        `${problem} If each line is a set, give --format sets.${ADVICE}`,
      );
    }
    if (target === '') {
      graph.node(source);
      table.remarks.tally(
        'lone node',
        () =>
          `${headed.place(row.number)}: ${quote(source)} stands alone, so it was read as a node with no edge.`,
      );
      continue;
    }
    const isUndirected =
      !options.directed &&
      (options.undirected || (direction?.isUndirected(row) ?? stated.undirected !== undefined));
    graph.edge(source, target, probabilityIn(row), isUndirected);
    edges++;
    if (isUndirected) undirected++;
  }

  if ((stated.edgeCount ?? 0) > edges) {
    file.remarks.warn(
      file.name,
      `it states ${stated.edgeCount} edges but holds ${edges}. Check that the file is whole.`,
    );
  }
  table.remarks.note(`${table.name}: ${edges} edges, ${ways(edges, undirected, stated, options)}.`);
  return {
    model: graph.build(),
    hasElementProbability: true,
    ...(hasHeader && { table: layoutOf(headed, columns) }),
  };
}

function ways(edges: number, undirected: number, { konect }: Stated, options: ReadOptions): string {
  if (konect === 'bip')
    return 'each from an item to an element, since the file says that it is bipartite';
  if (undirected === 0) return 'each read as going one way; for both ways, give --undirected';
  const read = `${undirected === edges ? 'each' : `${undirected} of them`} read as going both ways`;
  return options.undirected ? read : `${read}, as the file says; for one way, give --directed`;
}

/** KONECT's further columns are a weight or a count of edges, and a time. */
function withKonectColumns(table: Table, { konect }: Stated, options: ReadOptions): ReadOptions {
  const isChance = ({ cells }: Row): boolean =>
    cells.length <= 3 && !(Number(cells[2]) > 1 || Number(cells[2]) < 0);
  if (!konect || options.probabilityColumn !== undefined || table.head.every(isChance))
    return options;
  table.remarks.warn(
    table.name,
    'the weights and times of its edges were not used. If a column is a probability, give --probability-column.',
  );
  return { ...options, probabilityColumn: '' };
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
function withoutExtras(row: Row, lastEnd: number): Row {
  if (row.cells.length < 3) return row;
  const end = row.cells.findIndex((cell, at) => at > lastEnd && (cell[0] === '#' || cell === '{}'));
  return end < 0 ? row : { ...row, cells: row.cells.slice(0, end) };
}
