import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { checkSpread, type Row, type StoredRows } from '../../table/shape.js';
import type { OpenFile } from '../../text/open.js';
import { linesOf } from '../../text/window.js';
import { valuesIn } from './values.js';

const ATTRIBUTE = /^@attribute\s+('[^']*'|"[^"]*"|[^\s{]+)\s*(\{.*\}|[a-z]+)/i;

interface Attribute {
  readonly name: string;
  readonly isNumber: boolean;
  /** What a sparse row means by leaving it out. */
  readonly zero: string;
}

/** Weka's attribute-relation format, dense or sparse. A `?` is an empty cell. */
export function readArff(file: OpenFile): StoredRows {
  const attributes: Attribute[] = [];
  for (const { number, text } of linesOf(file)) {
    if (text[0] === '%' || /^@relation\b/i.test(text)) continue;
    if (/^@data\b/i.test(text) && attributes.length > 0)
      return { unit: 'line', rows: () => rowsOf(file, attributes, number) };
    const place = `${file.name}, line ${number}`;
    const [, name, type] = ATTRIBUTE.exec(text) ?? [];
    if (name === undefined || /^relational$/i.test(type))
      throw new InputError(
        place,
        `${quote(text)} is not a plain attribute. Write @attribute, a name and a type, and then @data before the rows.`,
      );
    const isNumber = /^(?:numeric|real|integer)$/i.test(type);
    const zero = isNumber ? '0' : type[0] === '{' ? valuesIn(type.slice(1, -1), place)[0] : '';
    attributes.push({ name: name.replace(/^(['"])(.*)\1$/, '$2').trim(), isNumber, zero });
  }
  throw new InputError(
    file.name,
    'there is no @data line. Check that the file is whole, and is ARFF.',
  );
}

function* rowsOf(
  file: OpenFile,
  attributes: readonly Attribute[],
  dataLine: number,
): Iterable<Row> {
  yield { number: 0, cells: attributes.map(({ name }) => name), unfinished: false };
  const isNumber = attributes.map((each) => each.isNumber);
  let [cellCount, length] = [0, 0];
  for (const { number, text } of linesOf(file)) {
    if (number <= dataLine || text[0] === '%') continue;
    const place = `${file.name}, line ${number}`;
    const cells = text[0] === '{' ? sparseCells(text, attributes, place) : valuesIn(text, place);
    checkSpread(file.name, (cellCount += cells.length), (length += text.length));
    // A row may end with its weight in braces, which says nothing of what it covers.
    if (cells.length === attributes.length + 1 && /^(?:\{.*\})?$/.test(cells[attributes.length]))
      cells.pop();
    if (cells.length !== attributes.length)
      throw new InputError(
        place,
        `there are ${cells.length} values for ${attributes.length} attributes. Put quotes round any that holds a comma, and check that the file is whole.`,
      );
    yield { number, cells, isNumber, unfinished: false };
  }
}

function sparseCells(text: string, attributes: readonly Attribute[], place: string): string[] {
  const cells = attributes.map(({ zero }) => zero);
  const inside = /^\{(.*?)\}(?:\s*,\s*\{[^{}]*\})?$/.exec(text)?.[1];
  const fix = "Give each attribute's number from 0 and its value, in braces, such as {0 a, 3 b}.";
  if (inside === undefined) throw new InputError(place, `this sparse row does not end. ${fix}`);
  const values = inside.trim() === '' ? [] : valuesIn(inside, place, { isSparse: true });
  for (let at = 0; at < values.length; at += 2) {
    if (!/^\d+$/.test(values[at]) || Number(values[at]) >= cells.length)
      throw new InputError(place, `there is no attribute ${quote(values[at])}. ${fix}`);
    cells[Number(values[at])] = values[at + 1];
  }
  return cells;
}
