// The independent cascade of Kempe, Kleinberg and Tardos (KDD 2003), as worlds of live edges.
import type { Covered } from '@subcover/model';
import type { Observation, Tracker } from '@subcover/types';
import { Active } from './active.js';
import type { Network } from './network.js';
import { Search } from './search.js';

/** What an attempt at a seed brings in the world that a key names. */
export type Spread = (
  world: number,
  seed: number,
  attempt: number,
  seen?: Tracker<Covered>,
) => Covered;

/**
 * Whoever set them off, the active nodes have tried all their edges, and no other edge has been
 * tried. So what is left is the same cascade on the graph without them. A seed that declined has
 * shown nothing of its edges, and a neighbour may still win it.
 *
 * Without `seen`, an outcome holds all that its seed reaches there, with what other seeds may reach
 * too. Either way, the union of the outcomes is what the cascade activates, in any order.
 */
export function spreadAfter(network: Network, observed: readonly Observation<Covered>[]): Spread {
  const active = new Active(network.weights);
  for (const { outcome } of observed) active.add(outcome);
  const search = new Search(active, network.size);
  return (world, seed, attempt, seen) => {
    if (!network.accepts(world, seed, attempt)) return [];
    search.closed = seen instanceof Active ? seen : active;
    search.begin();
    network.forwards.reach(world, seed, search);
    // A small typed array takes far longer to make than a plain one.
    const outcome = new Array<number>(search.length);
    for (let at = 0; at < outcome.length; at++) outcome[at] = search.found[at];
    return outcome;
  };
}
