import {
  withProbabilities,
  type CoverageModel,
  type FamilyReading,
  type StoredFamily,
} from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote, rough } from '@subcover/types/internal';
import type { Points, RowsData } from './data.js';
import { centred, spreadOf } from './kernel.js';
import type { RowsOptions } from './options.js';
import { readStoredRows } from './read-stored.js';

/** With no more numbers than this, points are likely to be places, of which cosine makes little sense. */
const COORDINATES = 3;

/** A model whose elements are rows, beside their numbers and the file that those came from. */
export interface Rows<Data extends RowsData> {
  readonly model: CoverageModel;
  readonly data: Data;
  readonly file: string;
}

/** The rows of the file itself, or of `points`. Undefined if neither has any. */
export async function rowsIn<Data extends RowsData>(
  read: CoverageModel,
  reading: FamilyReading<RowsOptions>,
): Promise<Rows<Data> | undefined> {
  const { name, options } = reading;
  const side = options.points && (await reading.read(options.points));
  const file = options.points?.name ?? name;
  const source = side ?? read;
  const { family } = source;
  const isStored = family !== undefined && 'stored' in family;
  const data = (isStored ? readStoredRows(source, family as StoredFamily, file) : family) as
    Data | undefined;
  if (data?.points === undefined && data?.matrix === undefined) {
    if (side === undefined) return undefined;
    throw new InputError(file, 'this is no table of points. Give an id and numbers in each row.');
  }
  if (read.demands.some((demand) => demand !== 1))
    throw new InputError(name, 'a row counts once, so it has no demand. Leave out the demands.');
  const model = side ? onRowsOf(side, read, name) : read;
  return { model: withProbabilities(model, options), data, file };
}

export function noRows({ name }: FamilyReading, family: string): InputError {
  const fix = 'Give --format points, or the points of its elements with --points.';
  return new InputError(name, `--family ${family} needs numbers for each row. ${fix}`);
}

/** The model with the rows as its elements. Where a log tells only of success, that brings the item's own row. */
function onRowsOf(side: CoverageModel, model: CoverageModel, name: string): CoverageModel {
  const { elementIds, itemIds, branchStarts, pairStarts } = model;
  const index = new IdIndex(side.elementIds, 'element');
  const isOwnRow = elementIds.length === 1 && index.find(elementIds[0]) === undefined;
  const rows = (isOwnRow ? itemIds : elementIds).map((id) => {
    const row = index.find(id);
    if (row !== undefined) return row;
    throw new InputError(name, `--points has no row ${quote(id)}. Add it.${index.suggestion(id)}`);
  });
  const pairElements = model.pairElements.map((element) => rows[element]);
  const weights = side.weights.slice();
  rows.forEach((row, at) => {
    if (!isOwnRow) weights[row] *= model.weights[at];
    else pairElements.fill(row, pairStarts[branchStarts[at]], pairStarts[branchStarts[at + 1]]);
  });
  return { ...model, elementIds: side.elementIds, weights, demands: side.demands, pairElements };
}

export function placeOf({ model, data, file }: Rows<RowsData>, row: number): string {
  return `${file}, row ${data.lines?.[row] ?? quote(model.elementIds[row])}`;
}

export function refuseWeights({ model, file }: Rows<RowsData>, family: string): void {
  if (model.weights.every((weight) => weight === 1)) return;
  const fix = 'Leave out the weights, or give --family facility-location.';
  throw new InputError(file, `--family ${family} has no use for a row's weight. ${fix}`);
}

/** How points are compared, checked and with its defaults filled in. A matrix needs none of it. */
export function comparisonOf(
  rows: Rows<RowsData>,
  reading: FamilyReading<RowsOptions>,
): Pick<RowsData, 'similarity' | 'bandwidth'> {
  const { data, file } = rows;
  const { points } = data;
  const asked = reading.options.similarity ?? data.similarity;
  const { bandwidth = asked === 'rbf' ? data.bandwidth : undefined } = reading.options;
  if (points === undefined && (asked ?? bandwidth) !== undefined) {
    const flag = asked ? '--similarity' : '--bandwidth';
    const fix = `Leave out ${flag}, or give --format points.`;
    throw new InputError(file, `a matrix holds the similarities themselves. ${fix}`);
  }
  if (points === undefined) return {};
  if (bandwidth !== undefined && (asked !== 'rbf' || bandwidth === 0))
    throw new InputError('--bandwidth', 'give a distance above 0, and --similarity rbf with it.');
  if (asked === 'euclidean') return { similarity: asked };
  if (asked === 'rbf') {
    const spread = bandwidth ?? spreadOf(centred(points));
    if (bandwidth === undefined)
      reading.note(`${file}: the bandwidth is ${rough(spread)}, the spread of the points.`);
    return { similarity: asked, bandwidth: spread };
  }
  checkDirections(rows, points);
  const taken = 'points are compared by cosine, which looks only at their directions.';
  if (asked === undefined && points.features.length <= COORDINATES)
    reading.warn(file, `${taken} If they are places, give --similarity euclidean or rbf.`);
  else if (asked === undefined) reading.note(`${file}: ${taken}`);
  return { similarity: 'cosine' };
}

function checkDirections(rows: Rows<RowsData>, { features, values }: Points): void {
  const width = features.length;
  rows.model.elementIds.forEach((id, row) => {
    if (values.subarray(row * width, (row + 1) * width).some((value) => value ** 2 > 0)) return;
    throw new InputError(
      placeOf(rows, row),
      `every number of ${quote(id)} is 0, so it has no cosine with any other. Remove the row, or give --similarity euclidean or rbf.`,
    );
  });
}
