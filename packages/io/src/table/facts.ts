import { Column } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';
import type { Numbers } from './numbers.js';
import type { Row } from './table.js';

export type Fact = 'cost' | 'weight' | 'demand' | 'attempts';

/** A number that belongs to one item or element, and may be repeated on each of its rows. */
export class Facts {
  private readonly values = new Column(Float64Array);
  private readonly rows = new Column(Int32Array);
  private last = { index: -1, cell: '' };

  constructor(
    private readonly fact: Fact,
    private readonly column: number,
    private readonly headed: HeadedTable,
    private readonly numbers: Numbers,
  ) {}

  read(row: Row, index: number, id: string): void {
    const { fact, column, values, rows, numbers } = this;
    if (!row.cells[column]) return;
    if (index === this.last.index && row.cells[column] === this.last.cell) return;
    this.last = { index, cell: row.cells[column] };
    const value = numbers[fact === 'cost' || fact === 'weight' ? 'amount' : fact](row, column);
    while (rows.length <= index) {
      rows.push(0);
      values.push(0);
    }
    if (rows.values[index] === 0) {
      rows.values[index] = row.number;
      values.values[index] = value;
    } else if (values.values[index] !== value) {
      throw new InputError(
        this.headed.place(row.number, column),
        `${quote(id)} has the ${fact} ${value} here and ${values.values[index]} in row ` +
          `${rows.values[index]}. Keep one of them.`,
      );
    }
  }

  /** Writes what was read over `target`, and warns of the ids that had nothing. */
  writeTo(target: Float64Array | Int32Array, ids: readonly string[]): void {
    const { name, remarks } = this.headed.table;
    ids.forEach((id, index) => {
      if (this.rows.values[index] > 0) target[index] = this.values.values[index];
      else {
        const kept = (): string =>
          `${quote(id)} has no ${this.fact} here, so it is ${target[index]}.`;
        remarks.tally(`${name} ${this.fact}`, () => `${name}: ${kept()}`);
      }
    });
  }
}
