import { Column } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';
import { isMissing } from './number-text.js';
import type { Numbers } from './numbers.js';
import type { Row } from './table.js';

export type Fact = 'cost' | 'weight' | 'demand' | 'attempts' | 'probability';

/** A number that belongs to one item or element, and may be repeated on each of its rows. */
export class Facts {
  private readonly values = new Column(Float64Array);
  private readonly rows = new Column(Int32Array);
  private readonly counts = new Column(Int32Array);
  private last = { cell: '', value: 0 };

  constructor(
    private readonly fact: Fact,
    private readonly column: number,
    private readonly headed: HeadedTable,
    private readonly numbers: Numbers,
    /** Each row is a measurement, which may be missing, and the fact is their mean. */
    private readonly kind: { readonly varies?: boolean; readonly isAmount?: boolean } = {},
  ) {}

  /** Gives the row's own number, if it has one. */
  read(row: Row, index: number, id: string): number | undefined {
    const { fact, column, values, rows, counts, numbers } = this;
    const cell = row.cells[column];
    if (!cell) return undefined;
    if (cell !== this.last.cell) {
      if (this.kind.varies && isMissing(cell)) return undefined;
      this.last = {
        cell,
        value: numbers[
          fact === 'cost' || fact === 'weight' || this.kind.isAmount ? 'amount' : fact
        ](row, column),
      };
    }
    const { value } = this.last;
    while (rows.length <= index) {
      rows.push(0);
      values.push(0);
      counts.push(0);
    }
    if (counts.values[index]++ === 0) rows.values[index] = row.number;
    else if (values.values[index] !== value && !this.kind.varies) {
      const orRuns = fact === 'cost' ? ', or if it differs from try to try, give --run-column' : '';
      throw new InputError(
        this.headed.place(row.number, column),
        `${quote(id)} has the ${fact} ${value} here and ${values.values[index]} in row ` +
          `${rows.values[index]}. Keep one of them${orRuns}.`,
      );
    }
    values.values[index] += (value - values.values[index]) / counts.values[index];
    return value;
  }

  /** Where the fact was first given. */
  placeOf(index: number): string | undefined {
    return this.counts.values[index] > 0
      ? this.headed.place(this.rows.values[index], this.column)
      : undefined;
  }

  forEach(visit: (index: number, value: number) => void): void {
    const [counts, values] = [this.counts.view(), this.values.values];
    for (let index = 0; index < counts.length; index++)
      if (counts[index] > 0) visit(index, values[index]);
  }

  /** Writes what was read over `target`, and warns of the ids that had nothing. */
  writeTo(target: Float64Array | Int32Array, ids: readonly string[]): void {
    this.forEach((index, value) => (target[index] = value));
    this.remarkOnGaps(target, ids);
  }

  remarkOnGaps(kept: Float64Array | Int32Array, ids: readonly string[]): void {
    const { name, remarks } = this.headed.table;
    ids.forEach((id, index) => {
      if (this.counts.values[index] > 0) return;
      remarks.tally(
        `${name} ${this.fact}`,
        () => `${name}: ${quote(id)} has no ${this.fact} here, so it is ${kept[index]}.`,
      );
    });
  }
}
