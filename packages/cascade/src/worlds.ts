// The independent cascade of Kempe, Kleinberg and Tardos (KDD 2003), as worlds of live edges.
import type { Covered } from '@subcover/model';
import type { Observation } from '@subcover/types';
import { Active } from './active.js';
import type { Network } from './network.js';

/** What an attempt at a seed brings in the world that a key names. */
export type Spread = (world: number, seed: number, attempt: number) => Covered;

/**
 * Whoever set them off, the active nodes have tried all their edges, and no other edge has been
 * tried. So what is left is the same cascade on the graph without them. A seed that declined has
 * shown nothing of its edges, and a neighbour may still win it.
 *
 * An outcome holds all that its seed reaches there, with what other seeds to come may reach too. So
 * it does not depend on the order of the tries, and their union is what the cascade activates.
 */
export function spreadAfter(network: Network, observed: readonly Observation<Covered>[]): Spread {
  const active = new Active(network.weights);
  for (const { outcome } of observed) active.add(outcome);
  const search = active.searchAround();
  return (world, seed, attempt) => {
    if (!network.accepts(world, seed, attempt)) return [];
    search.mark++;
    const length = network.forwards.reach(world, seed, search, 0);
    // A small typed array takes far longer to make than a plain one.
    const outcome = new Array<number>(length);
    for (let at = 0; at < length; at++) outcome[at] = search.found[at];
    return outcome;
  };
}
