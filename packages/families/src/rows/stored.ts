import type { CoverageModel } from '@subcover/model';
import type { Matrix, Points, RowsData } from './data.js';

/** What an instance file holds under `family`: the settings as they are, and the numbers by id. */
export function storedRows({ family, elementIds }: CoverageModel): object {
  const { points, matrix } = family as RowsData;
  const settings = Object.entries(family as RowsData).filter(
    ([key, value]) => key !== 'name' && typeof value !== 'object',
  );
  const numbers = points
    ? storedPoints(points, elementIds)
    : storedMatrix(matrix as Matrix, elementIds);
  return { ...Object.fromEntries(settings), ...numbers };
}

function storedPoints({ features, values }: Points, ids: readonly string[]): object {
  const width = features.length;
  const rows = ids.map((id, row) => [id, [...values.subarray(row * width, (row + 1) * width)]]);
  return { features, points: Object.fromEntries(rows) as object };
}

function storedMatrix({ starts, columns, values }: Matrix, ids: readonly string[]): object {
  const rowOf = (row: number): object =>
    Object.fromEntries(
      Array.from(columns.subarray(starts[row], starts[row + 1]), (column, at) => [
        ids[column],
        values[starts[row] + at],
      ]),
    );
  return { similarities: Object.fromEntries(ids.map((id, row) => [id, rowOf(row)])) };
}
