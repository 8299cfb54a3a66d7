import { ModelBuilder } from '@subcover/model';
import { checkStatedSize } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Parsed } from '../parsed.js';
import type { ReadOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import { linesOf } from '../../text/window.js';
import { Graph } from '../edges/graph.js';

const BANNER =
  /^%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(pattern|real|double|(?:unsigned-)?integer)\s+(general|symmetric|skew-symmetric)$/i;

interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly isSymmetric: boolean;
}

/** Rows and columns count from 1. */
type Visit = (row: number, column: number, value: number, line: number) => void;

/** NIST's Matrix Market: as a rule a graph if it is symmetric, and else a row for each item. */
export function readMatrixMarket(file: OpenFile, options: ReadOptions): Parsed {
  const { name, remarks } = file;
  let entries = 0;
  let areChances = true;
  let hasAmounts = false;
  let loops = 0;
  const shape = walk(file, (row, column, value) => {
    entries++;
    if (row === column) loops++;
    areChances &&= value > 0 && value <= 1;
    hasAmounts ||= value !== 1;
  });
  checkStatedSize(name, 'items', Math.max(shape.rows, shape.columns), entries);
  const usesValues = areChances && options.probabilityColumn !== '';
  if (hasAmounts && options.probabilityColumn !== '') {
    remarks.warn(
      name,
      areChances
        ? 'its values were read as probabilities. If they only mark a pair, give --probability-column "".'
        : 'its values are no probabilities, so each that is not 0 was read as a sure pair. To say so, give --probability-column "".',
    );
  }
  const isChosen = options.format === 'edges' || options.format === 'matrix' || options.transpose;
  // SciPy, whose second line is an empty comment, calls any matrix symmetric that happens to be.
  const isFromScipy = /^.*\n%\n/.test(file.head);
  const saysGraph = options.directed || options.undirected;
  const isGraph = isChosen
    ? options.format === 'edges'
    : options.undirected ||
      (shape.isSymmetric && (saysGraph || !(isFromScipy && loops > 0 && loops < shape.rows)));
  const isPlainGraph = loops === 0 && !isFromScipy && /^.*\bpattern\b/i.test(file.head);
  if (isGraph && !isChosen && !saysGraph && !isPlainGraph && loops < shape.rows) {
    remarks.warn(
      name,
      'it is symmetric, so it was read as a graph whose nodes cover themselves too. If its rows are items and its columns elements, give --format matrix; if it is a graph, --format edges.',
    );
  }
  const visitAll = (visit: Visit): unknown =>
    walk(file, (row, column, value, line) => visit(row, column, usesValues ? value : 1, line));
  if (isGraph) return asGraph(file, shape, visitAll, options);

  const read = options.transpose
    ? 'each column was read as an item.'
    : 'each row was read as an item and each column as an element.';
  const orGraph = shape.rows === shape.columns ? '; if it is a graph, --format edges' : '';
  if (isChosen) remarks.note(`${name}: ${read}`);
  else if (shape.isSymmetric)
    remarks.warn(
      name,
      `it is symmetric, but only some rows have their own column, so ${read} If it is a graph, give --format edges.`,
    );
  else remarks.warn(name, `${read} If it is the other way round, give --transpose${orGraph}.`);
  const builder = new ModelBuilder({ place: () => name });
  const [items, elements] = options.transpose
    ? [shape.columns, shape.rows]
    : [shape.rows, shape.columns];
  for (let item = 1; item <= items; item++) builder.branch(builder.item(String(item)));
  for (let element = 1; element <= elements; element++) builder.element(String(element));
  visitAll((row, column, probability) => {
    if (shape.isSymmetric || !options.transpose) builder.cover(row - 1, column - 1, probability);
    if (shape.isSymmetric || options.transpose) builder.cover(column - 1, row - 1, probability);
  });
  return { model: builder.build() };
}

function asGraph(
  { name, remarks }: OpenFile,
  shape: Shape,
  visitAll: (visit: Visit) => unknown,
  options: ReadOptions,
): Parsed {
  if (shape.rows !== shape.columns) {
    throw new InputError(
      name,
      `a matrix of ${shape.rows} by ${shape.columns} is no graph. Give --format matrix.`,
    );
  }
  const isUndirected = !options.directed && (shape.isSymmetric || options.undirected === true);
  remarks.note(
    `${name}: read as a graph whose edges go ${isUndirected ? 'both ways' : 'from row to column'}, and whose nodes cover themselves. If they do not, give --format matrix.`,
  );
  const graph = new Graph((line) => `${name}, line ${line}`, options);
  for (let node = 1; node <= shape.rows; node++) graph.node(String(node));
  visitAll((row, column, probability, line) => {
    graph.row = line;
    graph.edge(String(row), String(column), probability, isUndirected);
  });
  return { model: graph.build(), hasElementProbability: true };
}

/** Visits each entry that is not 0, and checks the file against the size that it states. */
function walk(file: OpenFile, visit: Visit): Shape {
  let banner: string[] | undefined;
  let size: number[] | undefined;
  let count = 0;
  // An array lists its values down each column, and a symmetric one from the diagonal on.
  let [row, column] = [0, 1];
  for (const { number, text } of linesOf(file)) {
    const fail = (fix: string): InputError =>
      new InputError(`${file.name}, line ${number}`, `${quote(text)} is not allowed. ${fix}`);
    banner ??= BANNER.exec(text.toLowerCase())?.slice(1);
    if (!banner)
      throw fail(
        'Begin with a line such as "%%MatrixMarket matrix coordinate pattern general", of pattern, integer or real values.',
      );
    if (text[0] === '%') continue;
    const [layout, field, symmetry] = banner;
    const words = text.split(/\s+/).map(Number);
    const diagonal = (at: number): number =>
      symmetry === 'general' ? 0 : at - Number(symmetry === 'symmetric');
    if (!size) {
      const isSize =
        words.length === (layout === 'array' ? 2 : 3) &&
        words.every((word) => Number.isSafeInteger(word) && word >= 0);
      if (!isSize || (symmetry !== 'general' && words[0] !== words[1]))
        throw fail('Give the counts of rows, columns and entries here.');
      const [rows, columns, entries] = words;
      size = [
        rows,
        columns,
        entries ??
          (symmetry === 'general' ? rows * columns : (rows * (rows + 1 - 2 * diagonal(1))) / 2),
      ];
      row = diagonal(1);
      continue;
    }
    if (layout === 'coordinate') [row, column] = words.splice(0, 2);
    else if (++row > size[0]) row = diagonal(++column) + 1;
    const isWithin = (index: number, most: number): boolean =>
      Number.isInteger(index) && index >= 1 && index <= most;
    if (++count > size[2]) throw fail(`The file states only ${size[2]} entries.`);
    if (!isWithin(row, size[0]) || !isWithin(column, size[1]))
      throw fail(`Give a row from 1 to ${size[0]} and a column from 1 to ${size[1]}.`);
    const [value = 1] = words;
    if (words.length !== Number(field !== 'pattern') || Number.isNaN(value))
      throw fail(`Give ${field === 'pattern' ? 'no' : 'one'} value for each entry.`);
    if (value !== 0) visit(row, column, value, number);
  }
  if (banner && size?.[2] === count)
    return { rows: size[0], columns: size[1], isSymmetric: banner[2] !== 'general' };
  throw new InputError(
    file.name,
    `the file ends after ${count} of its ${size?.[2] ?? 'stated'} entries. Copy the whole file again.`,
  );
}
