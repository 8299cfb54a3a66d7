// The family X^(k) of Agarwal, Assadi and Khanna (SODA 2019), section 6.

import type { Distribution } from '@subcover/types';
import { edifice, type Edifice } from './edifice.js';
import { allButAHole, withSingletons, type Covered, type HardInstance } from './hard-instance.js';
import type { EdificeOptions } from './size.js';

/** A vertex's item has the vertex's index. Point p's item has the index `vertexCount + p`. */
export interface EdificeInstance extends HardInstance {
  readonly edifice: Edifice;
}

/**
 * A vertex's item covers its points except those of a random child, or for a leaf, except a random
 * point. Each point has a sure item too. With k levels, k + 1 rounds cost k + 1, while the cost of
 * k rounds grows in step with N (Theorem 4).
 */
export function edificeInstance(options: EdificeOptions): EdificeInstance {
  const tree = edifice(options);
  const instance = withSingletons({
    elements: tree.pointCount,
    randomItems: tree.vertexCount,
    randomItem: (index) => ({ id: vertexId(tree, index), distribution: outcomesOf(tree, index) }),
    elementId: (point) => `p${tree.coordinates(point).join('-')}`,
  });
  return { ...instance, edifice: tree };
}

/** `root`, then `root-5` for its child 5, `root-5-0` for that one's child 0, and so on. */
function vertexId(tree: Edifice, index: number): string {
  if (index === 0) return 'root';
  return `${vertexId(tree, Math.floor((index - 1) / tree.arity))}-${(index - 1) % tree.arity}`;
}

function outcomesOf(tree: Edifice, index: number): Distribution<Covered> {
  const points = (): number[] => tree.vertex(index).points;
  const firstChild = index * tree.arity + 1;
  const isLeaf = firstChild >= tree.vertexCount;
  return allButAHole(points, {
    count: isLeaf ? tree.size : tree.arity,
    share: 1 / tree.size,
    hole: (at) => (isLeaf ? [points()[at]] : tree.vertex(firstChild + at).points),
  });
}
