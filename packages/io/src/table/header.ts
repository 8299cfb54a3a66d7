import { guessAt } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { rowPlace, type Row, type Table } from './table.js';

/** A header as it is compared: "Item_ID", "items" and "Item (name)" are all "item". */
export function headerKey(header: string): string {
  // Most cells that are asked about are the numbers of a matrix.
  if (/^[\d.]*$/.test(header)) return header;
  return header
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([][^()[\]]*[)\]]|[\p{Sc}%#?:*]/gu, '')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .replace(/ (?:id|name)$/, '')
    .replace(/^(?:prob|probabilities)$/, 'probability')
    .replace(/(?<=.{3})s$/, '');
}

/** Whether a cell is the header that a user named, whatever its case and spacing. */
export function sameHeader(cell: string, given: string): boolean {
  const loose = (text: string): string =>
    text.normalize().trim().toLowerCase().replace(/\s+/g, ' ');
  return loose(cell) === loose(given);
}

export function filledCount({ cells }: Row): number {
  return cells.reduce((count, cell) => count + Number(cell !== ''), 0);
}

/** The first row that is too wide to be a title. */
export function firstWideRow({ head }: Table): Row {
  const extent = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '');
  const widest = Math.max(...head.map(extent));
  return head.find((row) => extent(row) === widest || filledCount(row) >= 3) ?? head[0];
}

/** A table seen from its header row. */
export class HeadedTable {
  readonly headers: readonly string[];

  constructor(
    readonly table: Table,
    readonly headerRow: Row,
    /** A made-up header is not in the file, so no row repeats it or is named by it. */
    private readonly origin: { readonly isMadeUp?: boolean } = {},
  ) {
    this.headers = headerRow.cells;
  }

  /** The first rows below the header. */
  get sample(): Row[] {
    return this.table.head.filter(({ number }) => number > this.headerRow.number);
  }

  place(row: number, column?: number): string {
    const place = rowPlace(this.table, row);
    if (column === undefined) return place;
    return `${place}, column ${this.headers[column] ? quote(this.headers[column]) : column + 1}`;
  }

  /** The column that the user named for this role, else the one that is headed by the role. */
  column(role: string, given?: string): number | undefined {
    if (given === '') return undefined;
    if (given === undefined) {
      return (
        this.only((cell) => sameHeader(cell, role)) ?? this.only((cell) => headerKey(cell) === role)
      );
    }
    const column = this.find(given);
    if (column !== undefined) return column;
    throw this.noColumn(given, `--${role}-column`);
  }

  noColumn(given: string, flag: string): InputError {
    return new InputError(
      this.place(this.headerRow.number),
      `there is no column ${quote(given)} for ${flag}.${guessAt(given, this.headers)} The headers are ${this.listed()}.`,
    );
  }

  /** The columns of a comma list, in which `A..B` is a stretch. A header that holds a comma wins. */
  columns(given: string, flag: string): number[] {
    const found: number[] = [];
    for (let parts = given === '' ? [] : given.split(','); parts.length > 0;) {
      const named = (count: number): number | undefined =>
        this.find(
          parts
            .slice(0, count + 1)
            .join(',')
            .trim(),
        );
      const last = [...parts.keys()].findLast((count) => named(count) !== undefined);
      const ends =
        last === undefined
          ? parts[0].split(/\.\.|:/).map((end) => this.find(end.trim()))
          : [named(last)];
      if (ends.length > 2 || !ends.every((end) => end !== undefined))
        throw this.noColumn(parts[0].trim(), flag);
      for (let at = Math.min(...ends); at <= Math.max(...ends); at++) found.push(at);
      parts = parts.slice((last ?? 0) + 1);
    }
    return [...new Set(found)];
  }

  /** By its header, else by its number from 1. */
  find(given: string): number | undefined {
    const named = this.origin.isMadeUp
      ? undefined
      : (this.only((cell) => cell === given) ?? this.only((cell) => sameHeader(cell, given)));
    const numbered = /^[1-9]\d*$/.test(given) && Number(given) <= this.headers.length;
    return named ?? (numbered ? Number(given) - 1 : undefined);
  }

  listed(): string {
    return quoteSome(
      this.headers.filter((header) => header !== ''),
      12,
    );
  }

  /** The rows below the header. With `whole`, a last row that stops early is an error. */
  *body({ whole }: { whole: boolean }): Iterable<Row> {
    const { headers, headerRow, table } = this;
    const title = table.head[0];
    if (title.number < headerRow.number) {
      const text = quote(title.cells.filter((cell) => cell !== '').join(' '));
      const skipped = `the header is row ${headerRow.number}; what is above it (${text}) was skipped.`;
      // A title is narrower than the table.
      if (filledCount(title) < filledCount(headerRow))
        table.remarks.note(`${table.name}: ${skipped}`);
      else
        table.remarks.warn(
          table.name,
          `${skipped} If row ${title.number} is the header, give --header yes; if there is none, --header no.`,
        );
    }
    let allFull = whole;
    for (const row of table.rows()) {
      const { number, cells } = row;
      if (number <= headerRow.number) continue;
      if (cells[0] === headers[0] && this.repeatsHeader(cells)) continue;
      if (
        cells.length > headers.length &&
        cells.slice(headers.length).some((cell) => cell !== '')
      ) {
        const counts = `there are ${cells.length} cells under ${headers.length} headers.`;
        const fix = `Put quotes round any cell that holds ${quote(table.delimiter ?? '')}.`;
        throw new InputError(this.place(number), `${counts} ${fix}`);
      }
      if (cells.length < headers.length) {
        if (allFull && row.unfinished && headers.slice(cells.length).some((cell) => cell !== '')) {
          const counts = `the file ends after ${cells.length} of this row's ${headers.length} cells.`;
          throw new InputError(
            this.place(number),
            `${counts} Finish the row, or copy the whole file again.`,
          );
        }
        allFull = false;
      }
      yield row;
    }
  }

  /** As when exports are joined end to end. */
  repeatsHeader(cells: readonly string[]): boolean {
    return (
      !this.origin.isMadeUp &&
      this.headers.length > 1 &&
      this.headers.every((header, at) => header === cells[at])
    );
  }

  private only(matches: (header: string) => boolean): number | undefined {
    const first = this.headers.findIndex(matches);
    const last = this.headers.findLastIndex(matches);
    if (first === last) return first < 0 ? undefined : first;
    const both = `columns ${first + 1} and ${last + 1} are both headed ${quote(this.headers[first])}.`;
    throw new InputError(this.place(this.headerRow.number), `${both} Rename or remove one.`);
  }
}

/** Whether a row or a column is labelled as a total of the others. */
export function isTotal(label: string): boolean {
  return /^(?:grand )?totals?:?$/i.test(label);
}

/** The id in a cell. `="007"` is how exports make a spreadsheet keep the zeros. */
export function idIn(row: Row, column: number | undefined): string {
  const cell = column === undefined ? '' : (row.cells[column] ?? '');
  return cell[0] === '=' && /^="[^"]+"$/.test(cell) ? cell.slice(2, -1) : cell;
}
