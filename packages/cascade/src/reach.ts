import type { Active } from './active.js';
import { closure } from './graph.js';
import type { Network } from './network.js';

/** The nodes that the untried seeds may still activate, or with a `leastChance` of 1, surely would. */
export function withinReach(
  { size, graph, acceptance }: Network,
  active: Active,
  tried: ArrayLike<number>,
  leastChance: number = Number.MIN_VALUE,
): number[] {
  const seeds: number[] = [];
  for (let node = 0; node < size; node++)
    if (tried[node] === 0 && acceptance[node] >= leastChance) seeds.push(node);
  return closure(graph, seeds, (node) => !active.has(node), leastChance);
}
