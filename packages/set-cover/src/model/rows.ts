/** A 0/1 matrix in compressed rows: row r holds `columns[starts[r]]` up to `starts[r + 1]`. */
export interface Rows {
  starts: Int32Array;
  columns: Int32Array;
}

/** The indices below `count` that pass the test, in order. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(count);
  let size = 0;
  for (let index = 0; index < count; index++) if (test(index)) indices[size++] = index;
  return size === count ? indices : indices.slice(0, size);
}

/** The same matrix by columns, each in ascending order. */
export function transpose({ starts, columns }: Rows, width: number): Rows {
  const height = starts.length - 1;
  const newStarts = new Int32Array(width + 1);
  for (let at = 0; at < starts[height]; at++) newStarts[columns[at] + 1]++;
  for (let column = 0; column < width; column++) newStarts[column + 1] += newStarts[column];
  const next = newStarts.slice();
  const rows = new Int32Array(starts[height]);
  for (let row = 0; row < height; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) rows[next[columns[at]]++] = row;
  }
  return { starts: newStarts, columns: rows };
}

/** The matrix of these rows alone. */
export function rowsAt({ starts, columns }: Rows, rows: Int32Array): Rows {
  const newStarts = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => (newStarts[at + 1] = newStarts[at] + starts[row + 1] - starts[row]));
  const newColumns = new Int32Array(newStarts[rows.length]);
  rows.forEach((row, at) => {
    newColumns.set(columns.subarray(starts[row], starts[row + 1]), newStarts[at]);
  });
  return { starts: newStarts, columns: newColumns };
}
