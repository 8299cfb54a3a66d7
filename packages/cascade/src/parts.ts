import type { Covered } from '@subcover/model';
import type { OfferVisitor, Parts, Tracker } from '@subcover/types';
import { own } from './active.js';
import { withinReach } from './reach.js';
import type { Network } from './network.js';

/** The nodes, for reports. A seed is shown as offering itself and its neighbours, and nothing further off. */
export function nodeParts(network: Network): Parts<Covered> {
  const { size, weights, acceptance } = network;
  const { starts, ends, chances } = network.graph;
  const lacking = (seen: Tracker<Covered>): Float64Array =>
    weights.map((weight, node) => (own(seen).has(node) ? 0 : weight));
  const offers = (seen: Tracker<Covered>, seed: number, visit: OfferVisitor): void => {
    if (own(seen).has(seed) || acceptance[seed] === 0) return;
    const offer = (node: number, chance: number): void => {
      if (weights[node] > 0 && !own(seen).has(node))
        visit(node, weights[node], acceptance[seed] * chance);
    };
    offer(seed, 1);
    for (let edge = starts[seed]; edge < starts[seed + 1]; edge++) offer(ends[edge], chances[edge]);
  };
  return {
    count: size,
    noun: 'node',
    lacking,
    offers,
    ceiling(seen, tried) {
      const most = new Float64Array(size);
      for (const node of withinReach(network, own(seen), tried)) most[node] = weights[node];
      return most;
    },
    listing(seen) {
      const missed = new Float64Array(size).fill(1);
      return (seed, visit) =>
        offers(seen, seed, (node, gain, chance) => {
          if (missed[node] > 0) visit(node, gain, chance * missed[node]);
          missed[node] *= 1 - chance;
        });
    },
  };
}
