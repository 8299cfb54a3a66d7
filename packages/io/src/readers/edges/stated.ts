import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { headerKey, idIn, type HeadedTable } from '../../table/header.js';
import { parseYesNo } from '../../table/number-text.js';
import type { Row, Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import { KONECT } from './marks.js';

/** What the comments at the top of an edge list say. */
export interface Stated {
  /** KONECT's first line: symmetric, asymmetric or bipartite. */
  readonly konect?: string;
  /** The comment which says that edges go both ways. */
  readonly undirected?: string;
  /** SNAP files state their size, which is the only way to tell that one was cut short. */
  readonly edgeCount?: number;
}

const SAYS_UNDIRECTED =
  /(?<!\b(?:not|non|than)[ -](?:an? )?)\b(?:undirected|symmetric)\b(?!"?\s*[:=]\s*(?:no|false|0))|\bdirected"?\s*[:=]\s*(?:no|false|0)\b/i;

export function statedIn(file: OpenFile): Stated {
  const head = file.head.trimStart();
  const comments = head.split('\n').filter((line) => /^\s*[#%]/.test(line));
  const konect = KONECT.exec(head)?.[1];
  const isDirected = comments.some((line) => /^\W*directed\b(?!"?\s*[:=])/i.test(line));
  const count = /^# ?Nodes: \d+ Edges: (\d+)/m.exec(head)?.[1];
  return {
    konect,
    undirected:
      konect === 'sym'
        ? comments[0]
        : konect || isDirected
          ? undefined
          : comments.find((line) => SAYS_UNDIRECTED.test(line)),
    edgeCount: count === undefined ? undefined : Number(count),
  };
}

/** A column that says which edges go both ways, as Gephi's `Type` does. */
export function directionColumn({
  headers,
  sample,
}: HeadedTable): { column: number; isUndirected(row: Row): boolean } | undefined {
  for (const [column, header] of headers.entries()) {
    const key = headerKey(header).replace(/^is ?/, '');
    const says = (row: Row): boolean | undefined => {
      const cell = idIn(row, column);
      if (/^(?:directed|undirected|mutual)$/i.test(cell)) return !/^directed$/i.test(cell);
      const answer = /^(?:un)?directed$/.test(key) ? parseYesNo(cell) : undefined;
      return answer === undefined ? undefined : answer === (key === 'undirected');
    };
    if (header !== '' && sample.some((row) => says(row) !== undefined)) {
      return { column, isUndirected: (row) => says(row) === true };
    }
  }
  return undefined;
}

/** Whether the first line gives the counts of nodes and of edges, and is no edge. */
export function startsWithCounts(table: Table, { header }: ReadOptions): boolean {
  const [first, second] = table.head;
  const numbers = first.cells.filter(Boolean);
  if (
    header === 'no' ||
    !second ||
    numbers.length > 3 ||
    !numbers.every((cell) => /^\d+$/.test(cell))
  )
    return false;
  if (header === 'yes') return true;
  // Matrix Market gives the count of nodes twice.
  if (numbers.length === 3 && numbers[0] !== numbers[1]) return false;
  const [nodeCount, edgeCount] = [
    Number(numbers[0]),
    numbers.length > 1 ? Number(numbers.at(-1)) : undefined,
  ];
  const nodes = new Set<string>();
  let edges = 0;
  for (const { number, cells } of table.rows()) {
    if (number === first.number) continue;
    for (const cell of cells.slice(0, 2)) nodes.add(cell);
    if (nodes.size > nodeCount || ++edges > 2 * (edgeCount ?? Infinity)) return false;
  }
  const addsUp =
    edgeCount === undefined
      ? nodes.size === nodeCount
      : [edges, edges / 2, 2 * edges].includes(edgeCount);
  const isExact = edgeCount === edges || second.cells.length !== first.cells.length;
  if (!addsUp || !isExact) return false;
  const lone =
    nodes.size < nodeCount ? `, of which only the ${nodes.size} nodes with an edge were read` : '';
  table.remarks.warn(
    table.name,
    `the first line, ${quote(numbers.join(' '))}, was taken as the counts of nodes and edges${lone}. If it is an edge, give --header no.`,
  );
  return true;
}
