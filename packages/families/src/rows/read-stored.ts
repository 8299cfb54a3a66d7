import type { CoverageModel, StoredFamily } from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { checkAmount, checkCount, InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { CONCAVES } from '../feature-based/data.js';
import { SIMILARITIES, type Matrix, type Points, type RowsData } from './data.js';

const SETTINGS: Record<string, (place: string, value: never) => void> = {
  similarity: oneOf(SIMILARITIES),
  concave: oneOf(Object.keys(CONCAVES)),
  bandwidth: checkAmount,
  noise: checkAmount,
  neighbours: checkCount,
};

/** The reverse of `storedRows`, for a file that a person may have written. */
export function readStoredRows(
  { elementIds }: CoverageModel,
  { name, stored }: StoredFamily,
  file: string,
): RowsData {
  const place = `${file}, family`;
  const { features, points, similarities, ...settings } = stored;
  for (const [key, value] of Object.entries(settings)) {
    const known = quoteSome(['points', 'features', 'similarities', ...Object.keys(SETTINGS)], 8);
    if (!Object.hasOwn(SETTINGS, key))
      throw new InputError(place, `${quote(key)} is not a known key. Give ${known}.`);
    SETTINGS[key](`${place}.${key}`, value as never);
  }
  if ((points === undefined) === (similarities === undefined))
    throw new InputError(place, 'give either "points" or "similarities", by the ids of elements.');
  return points === undefined
    ? { ...settings, name, matrix: matrixOf(similarities, elementIds, `${place}.similarities`) }
    : { ...settings, name, points: pointsOf(points, features, elementIds, `${place}.points`) };
}

function pointsOf(given: unknown, names: unknown, ids: readonly string[], place: string): Points {
  const rows = byElement(given, new IdIndex(ids, 'element'), place);
  const first = names ?? rows.get(0);
  const width = Array.isArray(first) ? first.length : 0;
  const values = new Float64Array(ids.length * width);
  ids.forEach((id, element) => {
    const [row, at] = [rows.get(element), `${place}[${quote(id)}]`];
    if (!Array.isArray(row) || row.length !== width || width === 0)
      throw new InputError(at, `give a list of ${width || 'its'} numbers in [ ].`);
    row.forEach((value, column) => (values[element * width + column] = numberAt(at, value)));
  });
  const nameOf = (_: unknown, at: number): string =>
    String(Array.isArray(names) ? names[at] : at + 1);
  return { features: Array.from({ length: width }, nameOf), values };
}

function matrixOf(given: unknown, ids: readonly string[], place: string): Matrix {
  const index = new IdIndex(ids, 'element');
  const rows = byElement(given, index, place);
  const [starts, columns, values] = [[0], [] as number[], [] as number[]];
  ids.forEach((id, row) => {
    const at = `${place}[${quote(id)}]`;
    for (const [column, value] of byElement(rows.get(row) ?? {}, index, at)) {
      if (value === 0) continue;
      columns.push(column);
      values.push(numberAt(at, value));
    }
    starts.push(values.length);
  });
  return {
    starts: Int32Array.from(starts),
    columns: Int32Array.from(columns),
    values: Float64Array.from(values),
  };
}

function byElement(given: unknown, index: IdIndex, place: string): Map<number, unknown> {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new InputError(place, 'give an object in { }, with ids for keys.');
  return new Map(Object.entries(given).map(([id, value]) => [index.get(id, place), value]));
}

function numberAt(place: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new InputError(place, `${quote(JSON.stringify(value))} is not a number. Give one.`);
}

function oneOf(words: readonly string[]): (place: string, value: string) => void {
  return (place, value) => {
    if (words.includes(value)) return;
    throw new InputError(place, `${quote(String(value))} is not known. Give ${quoteSome(words)}.`);
  };
}
