// The canonical path and Claim 6.2 of Agarwal, Assadi and Khanna (SODA 2019), section 6.

import { InputError, type Policy } from '@subcover/types';
import type { EdificeInstance } from './edifice-instance.js';
import type { Vertex } from './edifice.js';
import type { Covered } from './hard-instance.js';

export interface CanonicalPath {
  /** From the root down: each is the child that its parent's outcome left uncovered. */
  readonly vertices: readonly Vertex[];
  /** The point that the leaf's outcome left uncovered, once that is known. */
  readonly point: number | undefined;
}

/** The canonical path, as far as the outcomes are known. */
export function canonicalPath(
  instance: EdificeInstance,
  outcomeOf: (item: number) => Covered | undefined,
): CanonicalPath {
  const { edifice } = instance;
  const vertices = [edifice.root];
  for (;;) {
    const vertex = vertices[vertices.length - 1];
    const outcome = outcomeOf(vertex.index);
    if (outcome === undefined) return { vertices, point: undefined };

    const isCovered = new Uint8Array(edifice.pointCount);
    for (let at = 0; at < outcome.length; at++) isCovered[outcome[at]] = 1;
    const left = vertex.points.filter((point) => isCovered[point] === 0);
    if (vertex.level === edifice.levels && left.length === 1) return { vertices, point: left[0] };
    vertices.push(childWith(instance, vertex, left));
  }
}

/** Follows the canonical path, an item a round, and then takes the last point: k + 1 in all. */
export function canonicalPolicy(instance: EdificeInstance): Policy<Covered> {
  const { levels, vertexCount } = instance.edifice;
  return {
    name: 'canonical',
    instance,
    rounds: levels + 1,
    nextRound({ rounds }) {
      const outcomes = new Map(rounds.flat().map(({ item, outcome }) => [item, outcome]));
      const { vertices, point } = canonicalPath(instance, (item) => outcomes.get(item));
      const next = point === undefined ? vertices[vertices.length - 1].index : vertexCount + point;
      return { items: [next], stopAt: instance.target };
    },
  };
}

function childWith({ edifice, items }: EdificeInstance, parent: Vertex, points: number[]): Vertex {
  const { size, arity, levels } = edifice;
  // A line's height at x = 0 is its intercept, which leaves N children to tell apart.
  const onAxis = points.find((point) => point % size === 0);
  if (onAxis !== undefined && parent.level < levels) {
    const intercept = edifice.coordinates(onAxis)[parent.level];
    for (let slope = 0; slope < size; slope++) {
      const child = edifice.vertex(parent.index * arity + 1 + slope * size + intercept);
      const own = child.points;
      if (own.length === points.length && own.every((each, at) => each === points[at]))
        return child;
    }
  }
  const place = `item ${JSON.stringify(items.at(parent.index)?.id)}`;
  throw new InputError(place, 'it cannot have this outcome. Check the points that it covered.');
}
