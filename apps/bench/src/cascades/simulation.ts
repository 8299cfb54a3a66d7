// The independent cascade with chances by in-degree, written apart from the package that it checks.
import { readFileSync } from 'node:fs';
import type { Random } from '@subcover/types';

export interface Digraph {
  readonly ids: readonly string[];
  readonly outgoing: readonly (readonly number[])[];
  readonly incoming: readonly (readonly number[])[];
}

export interface SeedRound {
  readonly seeds: Iterable<number>;
  /** How many nodes must be active for the round to end. */
  readonly stopAt: number;
}

/** Each seed of a round, with the nodes that it won. */
export type Wins = { item: number; outcome: number[] }[];

export type Seeding = (active: Uint8Array, past: readonly Wins[]) => SeedRound;

/** Nodes are numbered as they are met. */
export function readDigraph(path: string): Digraph {
  const numbers = new Map<string, number>();
  const heads: Set<number>[] = [];
  const numberOf = (id: string): number => {
    if (!numbers.has(id)) numbers.set(id, heads.push(new Set()) - 1);
    return numbers.get(id) as number;
  };
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    if (line.startsWith('#') || line.trim() === '') continue;
    const [tail, head] = line.trim().split(/\s+/).map(numberOf);
    if (tail !== head) heads[tail].add(head);
  }
  const incoming = heads.map((): number[] => []);
  heads.forEach((each, tail) => each.forEach((head) => incoming[head].push(tail)));
  return { ids: [...numbers.keys()], outgoing: heads.map((each) => [...each]), incoming };
}

/** Tosses every edge's coin, and keeps those that pass the word on. */
export function liveEdges({ outgoing, incoming }: Digraph, random: Random): number[][] {
  return outgoing.map((heads) => heads.filter((head) => random() * incoming[head].length < 1));
}

/** The seeds paid for until the target is active, those that were active already among them. */
export function seedsPaid(live: readonly number[][], seeding: Seeding, target: number): number {
  const active = new Uint8Array(live.length);
  const past: Wins[] = [];
  for (let count = 0; count < target;) {
    const { seeds, stopAt } = seeding(active.slice(), past);
    const wins: Wins = [];
    for (const item of seeds) {
      const outcome = active[item] ? [] : [item];
      active[item] = 1;
      for (const node of outcome) {
        for (const head of live[node]) {
          if (!active[head]) outcome.push(head);
          active[head] = 1;
        }
      }
      wins.push({ item, outcome });
      if ((count += outcome.length) >= stopAt) break;
    }
    past.push(wins);
  }
  return past.flat().length;
}
