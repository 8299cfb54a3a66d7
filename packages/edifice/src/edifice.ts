// An edifice (Chakrabarti and Wirth; Definition 1 of Agarwal, Assadi and Khanna) made of lines.

import { InputError } from '@subcover/types';
import { finiteField, type Field } from './field.js';
import { checkBuildable, edificeSize, type EdificeOptions } from './size.js';

/** The points with y = slope · x + intercept, in the field's arithmetic. */
export interface Line {
  readonly slope: number;
  readonly intercept: number;
}

/** A vertex of the tree. Its points and children are worked out each time they are read. */
export interface Vertex {
  /** Counted level by level from the root, which is 0. */
  readonly index: number;
  /** The root is at level 1. */
  readonly level: number;
  /** The line that each step down from the root chose: first for y₁, then for y₂, and so on. */
  readonly lines: readonly Line[];
  /** In rising order. */
  readonly points: number[];
  readonly children: Vertex[];
}

/**
 * A tree of sets over the N^k points (x, y₁, …, y_(k-1)). The root holds them all, and each of a
 * vertex's N² children keeps those on one line in x and the next y. Two lines cross at most once,
 * so a leaf shares at most one of its N points with any vertex that is not its ancestor.
 */
export interface Edifice extends EdificeOptions {
  /** The children of each vertex above the last level. */
  readonly arity: number;
  readonly pointCount: number;
  readonly vertexCount: number;
  readonly root: Vertex;
  vertex(index: number): Vertex;
  /** [x, y₁, …], which are the point's digits in base N, lowest first. */
  coordinates(point: number): number[];
}

export function edifice(options: EdificeOptions): Edifice {
  const { size, levels } = options;
  const counts = edificeSize(options);
  checkBuildable(`the edifice of size ${size} with ${levels} levels`, counts);
  const arity = size ** 2;
  const vertexCount = counts.items - counts.elements;
  let field: Field | undefined;

  const vertex = (index: number): Vertex => {
    if (!(Number.isInteger(index) && index >= 0 && index < vertexCount)) {
      throw new InputError(`vertex ${index}`, `give an index from 0 to ${vertexCount - 1}.`);
    }
    const lines: Line[] = [];
    for (let at = index; at > 0; at = Math.floor((at - 1) / arity)) {
      const child = (at - 1) % arity;
      lines.unshift({ slope: Math.floor(child / size), intercept: child % size });
    }
    const level = lines.length + 1;
    return {
      index,
      level,
      lines,
      get points() {
        if (level === 1) return Array.from({ length: counts.elements }, (_, point) => point);
        return pointsOn(lines, (field ??= finiteField(size)), options);
      },
      get children() {
        const length = level < levels ? arity : 0;
        return Array.from({ length }, (_, child) => vertex(index * arity + 1 + child));
      },
    };
  };

  return {
    size,
    levels,
    arity,
    pointCount: counts.elements,
    vertexCount,
    root: vertex(0),
    vertex,
    coordinates: (point) =>
      Array.from({ length: levels }, (_, place) => Math.floor(point / size ** place) % size),
  };
}

function pointsOn(
  lines: readonly Line[],
  field: Field,
  { size, levels }: EdificeOptions,
): number[] {
  const fixedDigits = Array.from({ length: size }, (_, x) =>
    lines.reduce(
      (point, { slope, intercept }, at) =>
        point + size ** (at + 1) * field.add(field.multiply(slope, x), intercept),
      x,
    ),
  ).sort((a, b) => a - b);
  const step = size ** (lines.length + 1);
  const points: number[] = [];
  for (let freeDigits = 0; freeDigits < size ** levels; freeDigits += step) {
    for (const point of fixedDigits) points.push(freeDigits + point);
  }
  return points;
}
