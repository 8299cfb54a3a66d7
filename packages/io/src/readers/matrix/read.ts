import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { AmountRows } from '../../table/amounts.js';
import { headerKey, idIn, isTotal } from '../../table/header.js';
import { isMissing, parseYesNo } from '../../table/number-text.js';
import { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import { heads, layoutOf, tableIn } from '../../table/columns.js';
import { isWithin } from '../../table/distances.js';
import { reaches } from './cells.js';
import {
  ELEMENT_FACTS,
  isHeaded,
  ITEM_FACTS,
  matrixLayout,
  onlyLooksLike,
  type MatrixFact,
  type MatrixLayout,
} from './layout.js';
import type { Parsed } from '../parsed.js';

/** A row for each item and a column for each element, or the other way round. */
export async function readMatrix(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const layout = matrixLayout(await tableIn(file, options), options);
  const reader = new MatrixReader(layout, options);
  const model = reader.read();
  remarkOnOrientation(layout, options);
  return { model, attempts: reader.attempts, table: layoutOf(layout.headed, layout.columns) };
}

class MatrixReader {
  readonly attempts: number[] = [];
  private rowNumber: number;
  private readonly builder: ModelBuilder;
  private readonly numbers: Numbers;
  /** For the family `amounts`, whose cells and demands are amounts. */
  private readonly amounts: AmountRows | undefined;
  private readonly demands: number[] = [];

  constructor(
    private readonly layout: MatrixLayout,
    private readonly options: ReadOptions,
  ) {
    const { headed, columns, cellColumns } = layout;
    this.rowNumber = headed.headerRow.number;
    this.builder = new ModelBuilder({ place: () => headed.place(this.rowNumber) });
    const holdsAmounts =
      options.family === 'amounts' && (options.within ?? options.atLeast) === undefined;
    this.amounts = holdsAmounts ? new AmountRows(this.builder, headed) : undefined;
    this.numbers = new Numbers(headed, [
      columns.cost,
      columns.probability,
      columns.weight,
      ...cellColumns,
    ]);
  }

  read(): Parsed['model'] {
    const { builder, options } = this;
    const { headed, columns, idColumn, cellColumns } = this.layout;
    const { transpose = false } = options;
    const [rowFacts, columnFacts] = transpose
      ? [ELEMENT_FACTS, ITEM_FACTS]
      : [ITEM_FACTS, ELEMENT_FACTS];
    for (const column of cellColumns) this.add(!transpose, idIn(headed.headerRow, column), column);
    const unmet = new Set<MatrixFact>(columnFacts.filter((fact) => options[`${fact}Column`]));

    let count = 0;
    for (const row of headed.body({ whole: true })) {
      this.rowNumber = row.number;
      const id = idColumn === undefined ? String(++count) : idIn(row, idColumn);
      const fact = columnFacts.find(
        (each) =>
          (isHeaded(each) || options[`${each}Column`]) &&
          heads(id, each, options) &&
          (options[`${each}Column`] ||
            !onlyLooksLike(
              each,
              id,
              cellColumns.map((column) => row.cells[column] ?? ''),
              headed.table,
            )),
      );
      if (fact) {
        unmet.delete(fact);
        cellColumns.forEach((column, index) => this.readFact(fact, index, row, column));
      } else if (isTotal(id)) {
        headed.table.remarks.warn(headed.place(row.number), `the row ${quote(id)} was skipped.`);
      } else {
        const index = this.add(transpose, id, idColumn);
        for (const each of rowFacts) this.readFact(each, index, row, columns[each]);
        for (let other = 0; other < cellColumns.length; other++)
          this.readCell(
            row,
            cellColumns[other],
            transpose ? other : index,
            transpose ? index : other,
          );
      }
    }
    for (const fact of unmet) {
      const problem = `no row is named ${quote(options[`${fact}Column`] ?? '')} for --${fact}-column.`;
      throw new InputError(
        headed.table.name,
        `${problem} This way round, each ${fact} goes in a row; see --transpose.`,
      );
    }
    if (this.amounts === undefined) return builder.build();
    const demands = Float64Array.from(
      { length: builder.elementCount },
      (_, at) => this.demands[at] ?? NaN,
    );
    const family = { ...this.amounts.finish(), demands };
    return { ...builder.build(), family };
  }

  private readCell(row: Row, column: number, item: number, element: number): void {
    if (this.amounts === undefined) {
      const probability = this.probabilityIn(row, column);
      if (probability > 0) this.builder.cover(item, element, probability);
    } else if (row.cells[column] && !isMissing(row.cells[column])) {
      const amount = this.numbers.amount(row, column);
      this.amounts.add({ number: row.number, item, branch: item, element, amount });
    }
  }

  /** Adds an element, or an item with one branch that has the item's own index. */
  private add(isElement: boolean, id: string, column: number | undefined): number {
    const { builder } = this;
    const kind = isElement ? 'element' : 'item';
    const place = (): string => this.layout.headed.place(this.rowNumber, column);
    if (id === '') throw new InputError(place(), `the cell is empty. Name the ${kind} here.`);
    const known = isElement ? builder.elementCount : builder.itemCount;
    const index = builder[kind](id);
    if (index < known) {
      throw new InputError(
        place(),
        `the ${kind} ${quote(id)} comes twice. Merge the two, or rename one.`,
      );
    }
    return isElement ? index : builder.branch(index);
  }

  private readFact(fact: MatrixFact, index: number, row: Row, column: number | undefined): void {
    const { builder, numbers } = this;
    const { headed } = this.layout;
    if (column === undefined) return;
    if (fact === 'attempts') {
      if (row.cells[column]) this.attempts[index] = numbers.attempts(row, column);
    } else if (fact === 'demand' && this.amounts) {
      if (row.cells[column]) this.demands[index] = numbers.amount(row, column);
    } else if (!row.cells[column]) {
      headed.table.remarks.tally(
        `no ${fact}`,
        () => `${headed.place(row.number, column)}: the cell is empty, so the ${fact} is 1.`,
      );
    } else if (fact === 'cost') builder.setCost(index, numbers.amount(row, column));
    else if (fact === 'weight') builder.setWeight(index, numbers.amount(row, column));
    else if (fact === 'demand') builder.setDemand(index, numbers.demand(row, column));
    else builder.setBranchProbability(index, numbers.probability(row, column));
  }

  private probabilityIn(row: Row, column: number): number {
    const { numbers, options } = this;
    if (options.within !== undefined) return Number(isWithin(row, column, numbers, options));
    if (options.atLeast !== undefined)
      return Number(reaches(row, column, numbers, options.atLeast));
    const cell = row.cells[column] ?? '';
    if (cell === '' || cell === '0') return 0;
    if (cell === '1') return 1;
    const marked = isMissing(cell) ? false : parseYesNo(cell);
    if (marked !== undefined) return Number(marked);
    const turn = options.transpose ? 'leave out --transpose' : 'give --transpose';
    const advice = ` If these are costs, give --cost-column; if distances, --within; if counts or scores, --at-least; if the matrix is the other way round, ${turn}.`;
    return numbers.probability(row, column, advice);
  }
}

function remarkOnOrientation(
  { headed, columns, idColumn }: MatrixLayout,
  options: ReadOptions,
): void {
  const { name, remarks } = headed.table;
  const read = options.transpose
    ? 'each row was read as an element and each column as an item.'
    : 'each row was read as an item and each column as an element.';
  const corner = headerKey(headed.headers[idColumn ?? -1] ?? '');
  const settled =
    options.transpose || options.itemColumn || corner === 'item' || columns.cost !== undefined;
  if (settled) remarks.note(`${name}: ${read}`);
  else remarks.warn(name, `${read} If it is the other way round, give --transpose.`);
}
