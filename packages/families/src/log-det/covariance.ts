import type { Matrix, RowsData } from '../rows/data.js';
import { centred, kernelOf, spreadOf } from '../rows/kernel.js';

export type Covariance = (a: number, b: number) => number;

/**
 * Only a positive semidefinite kernel makes the function submodular. So a negative cosine stays as
 * it is, and a Euclidean similarity falls exponentially, not in a straight line.
 */
export function covarianceOf(data: RowsData, count: number): Covariance {
  const { points, matrix } = data;
  if (points === undefined) return lookUp(matrix as Matrix, count);
  if (data.similarity === 'euclidean') {
    const distances = centred(points);
    const spread = spreadOf(distances);
    return (a, b) => Math.exp(-Math.sqrt(distances.between(a, b)) / spread);
  }
  const { distances, similarity } = kernelOf(points, data);
  return (a, b) => similarity(distances.between(a, b));
}

export function lookUp({ starts, columns, values }: Matrix, count: number): Covariance {
  const all = new Float64Array(count * count);
  for (let row = 0; row < count; row++)
    for (let at = starts[row]; at < starts[row + 1]; at++)
      all[row * count + columns[at]] = values[at];
  return (a, b) => all[a * count + b];
}
