import { InputError } from '@subcover/types';
import { ModelBuilder } from '../model/builder.js';
import { Column } from '../model/column.js';
import { quote } from '../model/printable.js';
import type { ReadOptions } from '../reading.js';
import { Runs } from '../runs/runs.js';
import { remarkOnElementIds, spillCheck } from '../table/element-cells.js';
import { Facts, type Fact } from '../table/facts.js';
import { idIn, isTotal, type HeadedTable } from '../table/header.js';
import { Numbers } from '../table/numbers.js';
import type { Row, Table } from '../table/table.js';
import { findColumns, headedPairs, layoutOf, type Columns } from './columns.js';
import { isWithin } from './distances.js';
import type { Parsed } from './parsed.js';

/** A row for each item and element: plain pairs, a log of runs, or distances. */
export function readLongTable(table: Table, options: ReadOptions): Parsed {
  const headed = headedPairs(table, options);
  const columns = findColumns(headed, options);
  const { probability, cost, weight, demand, distance } = columns;
  const numbers = new Numbers(headed, [
    probability,
    cost,
    weight,
    demand,
    distance,
    columns.attempts,
  ]);
  const factsIn = (fact: Fact): Facts | undefined =>
    columns[fact] === undefined ? undefined : new Facts(fact, columns[fact], headed, numbers);
  const [costs, weights, demands] = [factsIn('cost'), factsIn('weight'), factsIn('demand')];
  const attempts = factsIn('attempts');

  let rowNumber = 0;
  const place = (): string => headed.place(rowNumber);
  const builder = new ModelBuilder({ place });
  const runs = columns.run === undefined ? undefined : new Runs(builder, place);
  const pairRows = new Column(Int32Array);
  const checkSpill = spillCheck(headed, columns);
  let itemId: string | undefined;
  let item = -1;
  let runId: string | undefined;
  let run = -1;

  for (const row of headed.body({ whole: true })) {
    rowNumber = row.number;
    const id = idIn(row, columns.item);
    const elementId = idIn(row, columns.element);
    if (elementId === '' && isAside(row, headed, columns)) continue;
    if (id !== itemId) {
      const known = builder.itemCount;
      item = builder.item((itemId = required(row, 'item', headed, columns)));
      // Without runs an item has one branch, which then has the item's own index.
      if (!runs && item === known) builder.branch(item);
    }
    if (runs && idIn(row, columns.run) !== runId) {
      runId = required(row, 'run', headed, columns);
      run = runs.run(runId, runKey(runId));
    }
    const branch = runs ? runs.branch(item, run) : item;
    checkSpill(row);
    costs?.read(row, item, id);
    attempts?.read(row, item, id);
    if (elementId === '') continue;

    const element = builder.element(elementId);
    weights?.read(row, element, elementId);
    demands?.read(row, element, elementId);
    if (distance !== undefined && !isWithin(row, distance, numbers, options)) continue;
    if (probability === undefined) {
      builder.cover(branch, element);
      continue;
    }
    if (!row.cells[probability]) {
      table.remarks.tally(
        'no probability',
        () =>
          `${headed.place(row.number, probability)}: the cell is empty, so the probability is 1.`,
      );
    }
    builder.cover(
      branch,
      element,
      row.cells[probability] ? numbers.probability(row, probability) : 1,
    );
    pairRows.push(row.number);
  }

  const pairPlace = (pair: number): string => headed.place(pairRows.values[pair], probability);
  const built = runs?.build({ pairPlace }) ?? { model: builder.build({ pairPlace }) };
  const { model } = built;
  const allowed = attempts && new Int32Array(model.costs.length).fill(options.attempts ?? 1);
  if (allowed) attempts.writeTo(allowed, model.itemIds);
  remarkOnElementIds(headed, model.elementIds);
  costs?.writeTo(model.costs, model.itemIds);
  weights?.writeTo(model.weights, model.elementIds);
  demands?.writeTo(model.demands, model.elementIds);
  if (runs)
    table.remarks.note(
      `${table.name}: each of an item's runs is one equally likely outcome (${runs.count} runs in all).`,
    );
  return { ...built, attempts: allowed, table: layoutOf(headed, columns) };
}

/** `Mon` and `mon` are the same run. */
function runKey(cell: string): string {
  return /^[ -@[-~]*$/.test(cell) ? cell : cell.normalize('NFKC').toLowerCase();
}

function required(row: Row, role: 'item' | 'run', headed: HeadedTable, columns: Columns): string {
  const id = idIn(row, columns[role]);
  if (id !== '') return id;
  const fix = `Give the ${role} on every row, and unmerge any merged cells.`;
  throw new InputError(headed.place(row.number, columns[role]), `the cell is empty. ${fix}`);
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
