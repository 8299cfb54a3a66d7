import { GainQueue } from '@subcover/core';
import type { Random } from '@subcover/types';
import type { Digraph, Seeding } from './simulation.js';

export type Ranking = (active: Uint8Array, isFirst: boolean) => Iterable<number>;

/** Each round closes an equal share of what is left. The first round's list is made once. */
export function inEqualShares(ranking: Ranking, rounds: number, target: number): Seeding {
  let opening: number[] | undefined;
  return (active, { length: round }) => {
    const count = active.reduce((sum, each) => sum + each, 0);
    const seeds = round > 0 ? ranking(active, false) : (opening ??= [...ranking(active, true)]);
    return { seeds, stopAt: count + (target - count) / (rounds - round) };
  };
}

/** The inactive nodes, by how many inactive nodes they have an edge to. */
export function highestDegree({ outgoing }: Digraph): Ranking {
  return (active) => {
    const degrees = outgoing.map((heads) => heads.reduce((sum, head) => sum + 1 - active[head], 0));
    return [...degrees.keys()]
      .filter((node) => !active[node])
      .sort((a, b) => degrees[b] - degrees[a]);
  };
}

/** Greedy cover of reverse reachable sets from random roots, with so many entries in all. */
export function plainGreedy(
  { incoming }: Digraph,
  entries: { readonly first: number; readonly later: number },
  random: Random,
): Ranking {
  const prices = { costs: new Float64Array(incoming.length).fill(1), costUnit: 1, valueUnit: 1 };
  const perSkip = incoming.map((tails) => 1 / Math.log1p(-1 / tails.length));
  return function* (active, isFirst) {
    const open = [...active.keys()].filter((node) => !active[node]);
    const setsOf = incoming.map((): number[] => []);
    let sets = 0;
    for (let left = isFirst ? entries.first : entries.later; left > 0; sets++) {
      const members = [open[Math.floor(random() * open.length)]];
      setsOf[members[0]].push(sets);
      for (const node of members) {
        // The gap to the next live edge is geometric.
        const gap = (): number => Math.floor(Math.log(1 - random()) * perSkip[node]);
        for (let at = gap(); at < incoming[node].length; at += 1 + gap()) {
          const tail = incoming[node][at];
          if (active[tail] || setsOf[tail].at(-1) === sets) continue;
          setsOf[tail].push(sets);
          members.push(tail);
        }
      }
      left -= members.length;
    }
    const isCovered = new Uint8Array(sets);
    const gainOf = (node: number): number =>
      setsOf[node].reduce((sum, set) => sum + 1 - isCovered[set], 0.5);
    const queue = new GainQueue(prices, open, gainOf);
    for (let seed = queue.take(gainOf); seed >= 0; seed = queue.take(gainOf)) {
      for (const set of setsOf[seed]) isCovered[set] = 1;
      yield seed;
    }
  };
}
