import { ModelBuilder } from '@subcover/model';
import { Column } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { Runs } from '../../runs/runs.js';
import { remarkOnBlankIds, spillCheck } from '../../table/element-cells.js';
import { Facts, type Fact } from '../../table/facts.js';
import { flagReader, UnreadColumns } from '../../table/flags.js';
import { idIn, isTotal, type HeadedTable } from '../../table/header.js';
import { remarkOnLists, splitterOf } from '../../table/lists.js';
import { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import {
  findColumns,
  headedPairs,
  layoutOf,
  tableIn,
  unreadColumns,
  type Columns,
} from '../../table/columns.js';
import { isWithin } from '../../table/distances.js';
import type { Parsed } from '../parsed.js';

/** A row for each item and element: plain pairs, a log of runs, or distances. */
export async function readLongTable(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const headed = headedPairs(await tableIn(file, options), options);
  return new PairReader(headed, findColumns(headed, options), options).read();
}

class PairReader {
  private rowNumber = 0;
  private readonly builder: ModelBuilder;
  private readonly numbers: Numbers;
  private readonly facts: Partial<Record<Fact, Facts>> = {};
  private readonly runs: Runs | undefined;
  private readonly pairRows = new Column(Int32Array);
  private readonly counts: ((row: Row) => boolean) | undefined;
  /** Rows mostly come grouped, which saves looking these up. */
  private readonly last: { itemId?: string; item: number; runId?: string; run: number } = {
    item: -1,
    run: -1,
  };

  constructor(
    private readonly headed: HeadedTable,
    private readonly columns: Columns,
    private readonly options: ReadOptions,
  ) {
    const { probability, cost, weight, demand, distance, attempts, flag } = columns;
    const place = (): string => headed.place(this.rowNumber);
    this.builder = new ModelBuilder({ place });
    this.numbers = new Numbers(headed, [probability, cost, weight, demand, distance, attempts]);
    this.runs = columns.run === undefined ? undefined : new Runs(this.builder, place);
    this.counts = flag === undefined ? undefined : flagReader(headed, flag, options.flagValues);
    for (const fact of ['cost', 'weight', 'demand', 'attempts'] as const) {
      const column = columns[fact];
      if (column !== undefined) this.facts[fact] = new Facts(fact, column, headed, this.numbers);
    }
  }

  read(): Parsed {
    const { headed, columns, options } = this;
    const splitElements = splitterOf(headed, columns.element, options.split, '--split');
    const splitItems = splitterOf(headed, columns.item, options.splitItems, '--split-items');
    const unread = new UnreadColumns(headed, unreadColumns(headed, columns, options));
    const checkSpill = spillCheck(headed, columns);
    let rowCount = 0;
    for (const row of headed.body({ whole: true })) {
      this.rowNumber = row.number;
      const [itemCell, elementCell] = [idIn(row, columns.item), idIn(row, columns.element)];
      if (elementCell === '' && isAside(row, headed, columns)) continue;
      checkSpill(row);
      if (elementCell !== '') unread.see(row);
      rowCount++;
      const elementIds = splitElements?.(elementCell) ?? (elementCell === '' ? [] : [elementCell]);
      const itemIds = splitItems?.(itemCell);
      if (itemIds === undefined) this.readItem(row, itemCell, elementIds);
      else if (itemIds.length === 0) for (const id of elementIds) this.readElement(row, id);
      else for (const id of itemIds) this.readItem(row, id, elementIds);
    }

    const parsed = this.build();
    const { itemIds, elementIds } = parsed.model;
    unread.remark();
    remarkOnBlankIds(headed, elementIds);
    if (!splitElements && options.split === undefined) {
      const hasOneEach = rowCount === (this.runs?.count ?? itemIds.length);
      remarkOnLists(headed, columns.element as number, elementIds, { flag: '--split', hasOneEach });
    }
    if (!splitItems && options.splitItems === undefined) {
      remarkOnLists(headed, columns.item as number, itemIds, {
        flag: '--split-items',
        hasOneEach: false,
      });
    }
    return parsed;
  }

  private readItem(row: Row, id: string, elementIds: readonly string[]): void {
    const { builder, columns, facts, last, runs } = this;
    if (id !== last.itemId) {
      const known = builder.itemCount;
      last.item = builder.item((last.itemId = this.required(id, 'item')));
      // Without runs an item has one branch, which then has the item's own index.
      if (!runs && last.item === known) builder.branch(last.item);
    }
    if (runs && idIn(row, columns.run) !== last.runId) {
      last.runId = this.required(idIn(row, columns.run), 'run');
      last.run = runs.run(last.runId, runKey(last.runId));
    }
    const branch = runs ? runs.branch(last.item, last.run) : last.item;
    facts.cost?.read(row, last.item, id);
    facts.attempts?.read(row, last.item, id);
    for (const elementId of elementIds) {
      const element = this.readElement(row, elementId);
      if (this.counts?.(row) === false) continue;
      if (
        columns.distance !== undefined &&
        !isWithin(row, columns.distance, this.numbers, this.options)
      )
        continue;
      builder.cover(branch, element, this.probabilityIn(row));
      if (columns.probability !== undefined) this.pairRows.push(row.number);
    }
  }

  private readElement(row: Row, id: string): number {
    const element = this.builder.element(id);
    this.facts.weight?.read(row, element, id);
    this.facts.demand?.read(row, element, id);
    return element;
  }

  private probabilityIn(row: Row): number {
    const { headed } = this;
    const column = this.columns.probability;
    if (column === undefined) return 1;
    if (row.cells[column]) return this.numbers.probability(row, column);
    headed.table.remarks.tally(
      'no probability',
      () => `${headed.place(row.number, column)}: the cell is empty, so the probability is 1.`,
    );
    return 1;
  }

  private required(id: string, role: 'item' | 'run'): string {
    if (id !== '') return id;
    const place = this.headed.place(this.rowNumber, this.columns[role]);
    throw new InputError(place, `the cell is empty. Give the ${role} on every row.`);
  }

  private build(): Parsed {
    const { headed, columns, facts, runs } = this;
    const pairPlace = (pair: number): string =>
      headed.place(this.pairRows.values[pair], columns.probability);
    const built = runs?.build({ pairPlace }) ?? { model: this.builder.build({ pairPlace }) };
    const { model } = built;
    const attempts =
      facts.attempts && new Int32Array(model.costs.length).fill(this.options.attempts ?? 1);
    if (attempts) facts.attempts?.writeTo(attempts, model.itemIds);
    facts.cost?.writeTo(model.costs, model.itemIds);
    facts.weight?.writeTo(model.weights, model.elementIds);
    facts.demand?.writeTo(model.demands, model.elementIds);
    if (runs) {
      headed.table.remarks.note(
        `${headed.table.name}: each of an item's runs is one equally likely outcome (${runs.count} runs in all).`,
      );
    }
    return { ...built, attempts, table: layoutOf(headed, columns) };
  }
}

/** `Mon` and `mon` are the same run. */
function runKey(cell: string): string {
  return /^[ -@[-~]*$/.test(cell) ? cell : cell.normalize('NFKC').toLowerCase();
}
/** A row of totals, a comment, or a row with nothing in the columns that are read. */
function isAside(row: Row, headed: HeadedTable, columns: Columns): boolean {
  const id = idIn(row, columns.item);
  const first = row.cells.find((cell) => cell !== '') ?? '';
  const isComment = first[0] === '#' && row.cells.length === 1;
  if (id !== '' && !isComment && !isTotal(id)) return false;
  headed.table.remarks.tally(
    'aside',
    () =>
      `${headed.place(row.number)}: ${quote(first)} has no element and does not look like an item, so the row was skipped.`,
  );
  return true;
}
