import { ModelBuilder } from '@subcover/model';
import { Column, ROUNDING } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { Runs } from '../../runs/runs.js';
import { layoutOf } from '../../table/columns.js';
import { Facts } from '../../table/facts.js';
import { idIn } from '../../table/header.js';
import { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import type { Parsed } from '../parsed.js';
import { coordinateReader } from './coordinates.js';
import type { PointLayout } from './layout.js';

/** A model with an element for each row that has numbers. */
export interface NumberRows extends Parsed {
  /** Row by row, with NaN for a cell that is empty. */
  readonly values: Float64Array;
  readonly lines: Int32Array;
}

/** One way in which an item may turn out. */
interface Turn {
  readonly item: number;
  readonly branch: number;
  readonly line: number;
  readonly chance: number | undefined;
  /** Its row's own id, '' if it has none, or undefined if it brings nothing. */
  readonly name: string | undefined;
}

/** An item turns out as one of its rows: each as likely, or by its chance, or as in each run. */
export function readRows(layout: PointLayout, isBlankNothing: boolean): NumberRows {
  const { headed, columns, features } = layout;
  let line = headed.headerRow.number;
  const place = (): string => headed.place(line);
  const builder = new ModelBuilder({ place });
  const runs = columns.run === undefined ? undefined : new Runs(builder, place);
  const numbers = new Numbers(headed, [columns.cost, columns.probability, columns.weight]);
  const [costs, weights, attempts] = (['cost', 'weight', 'attempts'] as const).map((fact) => {
    const column = columns[fact];
    return column === undefined ? undefined : new Facts(fact, column, headed, numbers);
  });
  const filled = (row: Row, column: number, kind: string): string => {
    if (idIn(row, column) !== '') return idIn(row, column);
    throw new InputError(headed.place(line, column), `the cell is empty. Name the ${kind} here.`);
  };
  const numberIn = coordinateReader(layout);
  const [values, lines] = [new Column(Float64Array), new Column(Int32Array)];
  const [turns, itemIds] = [[] as Turn[], [] as string[]];

  for (const row of headed.body({ whole: true })) {
    line = row.number;
    const id =
      columns.item === undefined ? `${turns.length + 1}` : filled(row, columns.item, 'item');
    const item = builder.item(id);
    itemIds[item] = id;
    costs?.read(row, item, id);
    attempts?.read(row, item, id);
    const own = values.reserve(features.length);
    let isBlank = isBlankNothing;
    for (let at = 0; at < features.length; at++)
      if (!Number.isNaN((own[values.length + at] = numberIn(row, features[at])))) isBlank = false;
    if (!isBlank) {
      values.length += features.length;
      weights?.read(row, lines.length, id);
      lines.push(line);
    }
    const hasChance = columns.probability !== undefined && row.cells[columns.probability];
    turns.push({
      item,
      line,
      branch:
        runs?.branch(item, runs.run(filled(row, columns.run ?? 0, 'run'))) ?? builder.branch(item),
      chance: hasChance ? numbers.probability(row, columns.probability ?? 0) : undefined,
      name: isBlank ? undefined : idIn(row, columns.element),
    });
  }

  if (runs === undefined) shareOut(turns, builder, layout);
  else if (columns.probability !== undefined)
    throw new InputError(headed.table.name, 'runs tell the chances. Give --probability-column "".');
  addRows(turns, itemIds, builder, layout);
  const { model, measured } = runs?.build() ?? { model: builder.build(), measured: undefined };
  costs?.writeTo(model.costs, model.itemIds);
  weights?.writeTo(model.weights, model.elementIds);
  const tries = attempts && new Int32Array(itemIds.length).fill(1);
  if (tries) attempts?.writeTo(tries, model.itemIds);
  const table = layoutOf(headed, columns);
  return { model, measured, attempts: tries, table, values: values.copy(), lines: lines.copy() };
}

function shareOut(turns: readonly Turn[], builder: ModelBuilder, { headed }: PointLayout): void {
  const [counts, sums] = [new Int32Array(builder.itemCount), new Float64Array(builder.itemCount)];
  for (const { item } of turns) counts[item]++;
  for (const { item, branch, line, chance = 1 / counts[item] } of turns) {
    builder.setBranchProbability(branch, chance);
    if ((sums[item] += chance) <= 1 + ROUNDING) continue;
    throw new InputError(
      headed.place(line),
      "the item's rows exclude each other, and their chances add up to more than 1. Give each row its own share.",
    );
  }
}

/** A row is named as its item, with "#1", "#2" and so on if the item has several. */
function addRows(
  turns: readonly Turn[],
  itemIds: readonly string[],
  builder: ModelBuilder,
  { headed }: PointLayout,
): void {
  const rows = turns.filter(({ name }) => name !== undefined);
  const [counts, met] = [new Int32Array(itemIds.length), new Int32Array(itemIds.length)];
  for (const { item } of rows) counts[item]++;
  rows.forEach(({ item, branch, line, name }, row) => {
    const id = name || itemIds[item] + (counts[item] > 1 ? `#${++met[item]}` : '');
    if (builder.element(id) < row)
      throw new InputError(headed.place(line), `two rows are named ${quote(id)}. Rename one.`);
    builder.cover(branch, row);
  });
}
