// Definition 1 of Agarwal, Assadi and Khanna (SODA 2019), section 6.

import { checkCount } from '@subcover/types';

/** Any tree of sets. A leaf has no children. */
export interface SetTree<Point> {
  readonly points: Iterable<Point>;
  readonly children?: readonly SetTree<Point>[];
}

export interface EdificeClaim<Point> {
  /** s: the most points that a leaf may share with a vertex that is not its ancestor. */
  readonly overlap: number;
  /** b: the points of every leaf. */
  readonly leafSize: number;
  /** k. */
  readonly levels: number;
  /** d: the children of every vertex above the last level. */
  readonly arity: number;
  /** Default: the root's points. */
  readonly universe?: Iterable<Point>;
}

export interface Violation {
  /** The tree's shape, or the definition's property I, II or III. */
  readonly property: 'shape' | 'nesting' | 'leaf-size' | 'overlap';
  /** The vertices at fault, each as the children's positions on the way down from the root. */
  readonly vertices: readonly Path[];
  readonly message: string;
}

type Path = readonly number[];

interface Visited<Point> {
  readonly path: Path;
  readonly points: ReadonlySet<Point>;
  readonly childCount: number;
  readonly parent?: Visited<Point>;
}

/** The first way in which the tree is not an (s, b, k, d)-edifice, or undefined if it is one. */
export function verifyEdifice<Point>(
  root: SetTree<Point>,
  claim: EdificeClaim<Point>,
): Violation | undefined {
  for (const name of ['overlap', 'leafSize'] as const) checkCount(name, claim[name], 0);
  for (const name of ['levels', 'arity'] as const) checkCount(name, claim[name]);
  const visited: Visited<Point>[] = [];
  for (const vertex of visit(root, [])) {
    const violation = checkVertex(vertex, claim);
    if (violation !== undefined) return violation;
    visited.push(vertex);
  }
  return checkOverlaps(visited, claim.overlap);
}

function* visit<Point>(
  { points, children = [] }: SetTree<Point>,
  path: Path,
  parent?: Visited<Point>,
): Generator<Visited<Point>, void> {
  const vertex = { path, points: new Set(points), childCount: children.length, parent };
  yield vertex;
  for (const [at, child] of children.entries()) yield* visit(child, [...path, at], vertex);
}

function checkVertex<Point>(
  { path, points, childCount, parent }: Visited<Point>,
  { levels, arity, leafSize, universe }: EdificeClaim<Point>,
): Violation | undefined {
  const fault = (property: Violation['property'], problem: string): Violation => ({
    property,
    vertices: [path],
    message: `${nameOf(path)} ${problem}.`,
  });
  const due = path.length + 1 < levels ? arity : 0;
  if (childCount !== due) return fault('shape', `has ${childCount} children, not ${due}`);

  const outer = parent?.points ?? new Set(universe ?? points);
  for (const point of points) {
    if (outer.has(point)) continue;
    const whose = parent ? 'its parent' : 'the universe';
    return fault('nesting', `has the point ${String(point)}, which ${whose} lacks`);
  }
  if (parent === undefined && points.size < outer.size) {
    const missing = [...outer].find((point) => !points.has(point));
    return fault('nesting', `lacks the universe's point ${String(missing)}`);
  }
  if (due > 0 || points.size === leafSize) return undefined;
  return fault('leaf-size', `is a leaf of ${points.size} points, not ${leafSize}`);
}

function checkOverlaps<Point>(vertices: Visited<Point>[], overlap: number): Violation | undefined {
  const holders = new Map<Point, Visited<Point>[]>();
  for (const vertex of vertices) {
    for (const point of vertex.points) {
      if (!holders.get(point)?.push(vertex)) holders.set(point, [vertex]);
    }
  }
  for (const leaf of vertices.filter(({ childCount }) => childCount === 0)) {
    const shared = new Map<Visited<Point>, number>();
    for (const point of leaf.points) {
      for (const other of holders.get(point) ?? []) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    for (const [{ path }, count] of shared) {
      if (count <= overlap || path.every((step, depth) => step === leaf.path[depth])) continue;
      const message = `${nameOf(leaf.path)} shares ${count} points with ${nameOf(path)}, which is not its ancestor. The most allowed is ${overlap}.`;
      return { property: 'overlap', vertices: [leaf.path, path], message };
    }
  }
  return undefined;
}

function nameOf(path: Path): string {
  return ['root', ...path].join('-');
}
