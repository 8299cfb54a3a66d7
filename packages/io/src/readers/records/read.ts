import { checkLimit } from '@subcover/model/internal';
import type { JsonCursor } from '../../json/cursor.js';
import { checkSpread, type Row, type StoredRows } from '../../table/shape.js';
import type { OpenFile } from '../../text/open.js';
import { recordsIn, whereRecordsAre } from './find.js';

type Visit = (header: string, cell: string, isNumber: boolean) => void;

/** A row for each record, and a column for each key that any of them has. */
export function readRecords(file: OpenFile, key: string | undefined): StoredRows {
  const where = whereRecordsAre(file, key);
  const columns = new Map<string, number>();
  let [count, filled] = [0, 0];
  for (const { json } of recordsIn(file, where)) {
    count++;
    readFields(json, '', (header) => {
      filled++;
      if (!columns.has(header)) columns.set(header, columns.size);
    });
  }
  checkSpread(file.name, count * columns.size, filled);

  function* rows(): Iterable<Row> {
    yield { number: 0, cells: [...columns.keys()], unfinished: false };
    for (const { json, number } of recordsIn(file, where)) {
      const cells = new Array<string>(columns.size).fill('');
      const isNumber: boolean[] = [];
      readFields(json, '', (header, cell, isNumeric) => {
        const column = columns.get(header) as number;
        if (column in isNumber) throw json.error('this key is given twice. Keep one.');
        cells[column] = cell;
        isNumber[column] = isNumeric;
      });
      if (cells.some(Boolean)) yield { number, cells, isNumber, unfinished: false };
    }
  }
  return { unit: 'record', rows };
}

/** The keys of an inner object get its own before them, as in `info.turns`. */
function readFields(json: JsonCursor, prefix: string, visit: Visit, depth: number = 1): void {
  checkLimit(() => json.place(), 'nesting', depth);
  json.entries((key) => {
    const header = prefix + key.trim();
    checkLimit(() => json.place(), 'idLength', header.length);
    const kind = json.kind();
    if (kind === 'an object') readFields(json, `${header}.`, visit, depth + 1);
    else if (kind === 'text') visit(header, json.string().trim(), false);
    else if (kind === 'a list') visit(header, listText(json), false);
    else {
      const literal = json.literal('a value');
      visit(header, /^(?:null|NaN)$/.test(literal) ? '' : literal, /\d/.test(literal));
    }
  });
}

/** A list of ids as a cell of a table would hold it. A list of anything else is left out. */
function listText(json: JsonCursor): string {
  const ids = json.array(() => {
    if (json.kind() === 'text') return json.string();
    return json.kind() === 'a literal' ? json.literal('an id') : json.skip();
  });
  if (ids.includes(undefined)) return '';
  return `[${ids.flatMap((id) => (id === 'null' ? [] : `"${String(id).replace(/["\\]/g, '\\$&')}"`)).join(', ')}]`;
}
