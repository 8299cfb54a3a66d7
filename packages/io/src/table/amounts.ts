import type { ReadAmounts } from '@subcover/families';
import type { ModelBuilder } from '@subcover/model';
import { Column, groupBy } from '@subcover/model/internal';
import { typable } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';

/** What one row of a file says. */
export interface AmountRow {
  readonly number: number;
  readonly item: number;
  readonly branch: number;
  readonly element: number;
  readonly amount: number;
  readonly probability?: number;
}

/** Holds amounts back from a builder, since only the last row can tell which elements need lots. */
export class AmountRows {
  private readonly numbers = new Column(Int32Array);
  private readonly items = new Column(Int32Array);
  private readonly branches = new Column(Int32Array);
  private readonly elements = new Column(Int32Array);
  private readonly amounts = new Column(Float64Array);
  private readonly probabilities = new Column(Float64Array);

  constructor(
    private readonly builder: ModelBuilder,
    private readonly headed: HeadedTable,
  ) {}

  /** For the builder's messages. */
  readonly pairPlace = (pair: number): string => this.headed.place(this.numbers.values[pair]);

  /** An amount of 0 covers nothing. */
  add({ number, item, branch, element, amount, probability = 1 }: AmountRow): void {
    if (amount === 0) return;
    this.numbers.push(number);
    this.items.push(item);
    this.branches.push(branch);
    this.elements.push(element);
    this.amounts.push(amount);
    this.probabilities.push(probability);
  }

  /** Covers every row in the builder, in the order in which they came. */
  finish(): Omit<ReadAmounts, 'demands'> {
    const { builder, headed } = this;
    const amounts = this.summed((row) =>
      headed.table.remarks.tally(
        'repeated amount',
        () =>
          `${this.pairPlace(row)}: an earlier row has the same item and element, and the amounts were added up.`,
      ),
    );
    const elements = this.elements.view();
    const { starts, order } = groupBy(this.items.view(), builder.itemCount);
    const varies = new Uint8Array(builder.elementCount);
    const rows: number[] = [];
    const firstRows = new Int32Array(builder.elementCount).fill(-1);
    for (const row of order) {
      const first = firstRows[elements[row]];
      if (this.items.values[first] !== this.items.values[row])
        rows.push((firstRows[elements[row]] = row));
      else if (amounts[first] !== amounts[row]) varies[elements[row]] = 1;
    }

    const lots = { elements: [] as number[], amounts: [] as number[] };
    elements.forEach((element, row) => {
      let covered = element;
      if (varies[element] === 1) {
        covered = builder.element(`${builder.elementId(element)}: ${typable(amounts[row])}`);
        if (covered === varies.length + lots.elements.length) {
          lots.elements.push(element);
          lots.amounts.push(amounts[row]);
        }
      }
      builder.cover(this.branches.values[row], covered, this.probabilities.values[row]);
    });
    const plain = rows.filter((row) => varies[elements[row]] === 0);
    starts.fill(0);
    for (const row of plain) starts[this.items.values[row] + 1]++;
    for (let item = 1; item < starts.length; item++) starts[item] += starts[item - 1];
    return {
      name: 'amounts',
      starts,
      elements: Int32Array.from(plain, (row) => elements[row]),
      amounts: Float64Array.from(plain, (row) => amounts[row]),
      lotElements: Int32Array.from(lots.elements),
      lotAmounts: Float64Array.from(lots.amounts),
      lockedIn: [],
      lockedOut: [],
    };
  }

  /** Each row's amount, as the total of its element in its try. */
  private summed(onRepeat: (row: number) => void): Float64Array {
    const [branches, elements] = [this.branches.view(), this.elements.view()];
    const amounts = this.amounts.copy();
    const latest = new Int32Array(this.builder.elementCount).fill(-1);
    const firstOf = new Int32Array(amounts.length);
    for (const row of groupBy(branches, this.builder.branchCount).order) {
      const earlier = latest[elements[row]];
      const isRepeat = branches[earlier] === branches[row];
      firstOf[row] = isRepeat ? earlier : row;
      if (isRepeat) {
        amounts[earlier] += amounts[row];
        onRepeat(row);
      } else latest[elements[row]] = row;
    }
    return amounts.map((_, row) => amounts[firstOf[row]]);
  }
}
