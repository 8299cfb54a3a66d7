// The independent cascade by brute force. It shares no code with the package.
import type { World } from '@subcover/types';

export type Arc = readonly [from: number, to: number, chance: number];

/** A cycle, two paths that meet, a sure edge, and chances on both sides of the two ways to toss. */
export const ARCS: readonly Arc[] = [
  [0, 1, 0.6],
  [0, 2, 0.2],
  [0, 5, 0.1],
  [1, 3, 0.5],
  [2, 3, 0.15],
  [3, 0, 0.2],
  [3, 4, 1],
  [5, 6, 0.7],
  [6, 2, 0.4],
];
export const NODES = [0, 1, 2, 3, 4, 5, 6];

/** Every way for these coins to fall, with its chance. */
export function falls(chances: readonly number[]): { heads: boolean[]; chance: number }[] {
  return chances.reduce(
    (ways, chance) =>
      ways
        .flatMap((way) => [
          { heads: [...way.heads, true], chance: way.chance * chance },
          { heads: [...way.heads, false], chance: way.chance * (1 - chance) },
        ])
        .filter((way) => way.chance > 0),
    [{ heads: [] as boolean[], chance: 1 }],
  );
}

export function reached(live: readonly Arc[], seeds: Iterable<number>): Set<number> {
  const active = new Set(seeds);
  for (const node of active) for (const [from, to] of live) if (from === node) active.add(to);
  return active;
}

/** Every set of live edges, with its chance. */
export function liveSets(arcs: readonly Arc[] = ARCS): { live: Arc[]; chance: number }[] {
  return falls(arcs.map((arc) => arc[2])).map(({ heads, chance }) => ({
    live: arcs.filter((_, at) => heads[at]),
    chance,
  }));
}

export function worldOf(live: readonly Arc[]): World<ArrayLike<number>> {
  return (seed) => [...reached(live, [seed])];
}

export function meanOver(of: (live: Arc[]) => number, arcs: readonly Arc[] = ARCS): number {
  return liveSets(arcs).reduce((sum, { live, chance }) => sum + chance * of(live), 0);
}
