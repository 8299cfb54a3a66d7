import type { Matrix } from './data.js';

export function transposed({ starts, columns, values }: Matrix, columnCount: number): Matrix {
  const ends = new Int32Array(columnCount + 1);
  for (let at = 0; at < columns.length; at++) ends[columns[at] + 1]++;
  for (let column = 0; column < columnCount; column++) ends[column + 1] += ends[column];
  const turned = {
    starts: ends.slice(),
    columns: new Int32Array(columns.length),
    values: new Float64Array(columns.length),
  };
  for (let row = 0; row + 1 < starts.length; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const entry = ends[columns[at]]++;
      turned.columns[entry] = row;
      turned.values[entry] = values[at];
    }
  }
  return turned;
}
