import type { Points, RowsData } from './data.js';
import { Distances } from './distances.js';

/** Every similarity is 1 between equal points, and falls with a distance: for cosine, between directions. */
export interface Kernel {
  readonly distances: Distances;
  readonly similarity: (squaredDistance: number) => number;
}

export function kernelOf(points: Points, { similarity, bandwidth }: RowsData): Kernel {
  if (similarity === 'cosine')
    return { distances: directions(points), similarity: (squared) => 1 - squared / 2 };
  const distances = centred(points);
  if (similarity === 'rbf') {
    const variance = (bandwidth ?? spreadOf(distances)) ** 2;
    return { distances, similarity: (squared) => Math.exp(-squared / (2 * variance)) };
  }
  // No two points are further apart than this.
  const diameter = 2 * Math.sqrt(distances.lengths.reduce((a, b) => Math.max(a, b), 0)) || 1;
  return { distances, similarity: (squared) => 1 - Math.sqrt(squared) / diameter };
}

/** The root mean square of the distances from the centre, or 1 if all points are one. */
export function spreadOf({ lengths }: Distances): number {
  return Math.sqrt(lengths.reduce((sum, length) => sum + length, 0) / lengths.length) || 1;
}

/** Far from the origin, as map coordinates are, dot products would lose the digits that differ. */
export function centred({ features: { length: width }, values }: Points): Distances {
  const count = values.length / width;
  const centre = new Float64Array(width);
  for (let at = 0; at < values.length; at++) centre[at % width] += values[at] / count;
  const moved = values.map((value, at) => value - centre[at % width]);
  const lengths = new Float64Array(count);
  for (let at = 0; at < moved.length; at++) lengths[Math.floor(at / width)] += moved[at] ** 2;
  return new Distances(moved, width, lengths);
}

function directions({ features: { length: width }, values }: Points): Distances {
  const scaled = new Float64Array(values.length);
  for (let start = 0; start < values.length; start += width) {
    let sum = 0;
    for (let at = start; at < start + width; at++) sum += values[at] ** 2;
    const length = Math.sqrt(sum);
    for (let at = start; at < start + width; at++) scaled[at] = values[at] / length;
  }
  return new Distances(scaled, width, new Float64Array(values.length / width).fill(1));
}
