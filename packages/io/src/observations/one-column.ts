import { splitQuoted } from '../table/delimited.js';
import type { Row, Table } from '../table/table.js';

const ASKED = ['worked', 'tried', 'element', 'tick'];

/**
 * A spreadsheet that parts lists by ";" opens a comma sheet as one column, and people then answer
 * inside that cell or in the next ones. This parts such a table again. Any other is left as it is.
 */
export function outOfOneColumn(table: Table): Table {
  const [whole, ...beside] = table.head[0].cells;
  if (!/^round,item,/.test(whole)) return table;
  const headers = whole.split(',');
  const asked = [...headers.keys()].filter((at) => ASKED.includes(headers[at]));
  const part = (row: Row): Row => {
    const rest = [...row.cells];
    let line = rest.shift() ?? '';
    // A ";" in a quoted id began a new cell.
    while (rest.length > 0 && line.split('"').length % 2 === 0) line += `;${rest.shift()}`;
    let cells: string[] = [];
    if (typeof splitQuoted(line, 0, ',', cells) !== 'number') cells = line.split(',');
    rest.forEach((cell, at) => {
      const column = headers.includes(beside[at]) ? headers.indexOf(beside[at]) : asked[at];
      if (cell === '') return;
      // An answer with no place of its own goes past the last header, where it is refused.
      if (column === undefined || cells[column])
        cells[Math.max(cells.length, headers.length)] = cell;
      else cells[column] = cell;
    });
    return { ...row, cells: Array.from(cells, (cell = '') => cell), isNumber: undefined };
  };
  const header = { ...table.head[0], cells: headers };
  const parted = (row: Row): Row => (row.number === header.number ? header : part(row));
  table.remarks.warn(
    table.name,
    `the sheet was saved as one column, so it was parted again at its commas, and cells to the right were read as ${asked.map((at) => headers[at]).join(', ')}. ` +
      'For proper columns, write it as .xlsx, or with --sheet-delimiter ";".',
  );
  return {
    ...table,
    head: table.head.map(parted),
    *rows() {
      for (const row of table.rows()) yield parted(row);
    },
  };
}
