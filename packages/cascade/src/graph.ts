import type { CoverageData } from '@subcover/model';

/** Compressed rows: node v has the edges from `starts[v]` up to `starts[v + 1]`. */
export interface Graph {
  readonly starts: Int32Array;
  /** For each edge, the node at its other end. */
  readonly ends: Int32Array;
  readonly chances: Float64Array;
}

/** A cascade's model is that of one hop: each node covers itself, and perhaps its out-neighbours. */
export function graphOf(model: CoverageData): Graph {
  const { branchStarts, pairStarts, pairElements, pairProbabilities, weights } = model;
  const starts = new Int32Array(weights.length + 1);
  const ends = new Int32Array(pairElements.length);
  const chances = new Float64Array(pairElements.length);
  let edges = 0;
  for (let node = 0; node < weights.length; node++) {
    const end = pairStarts[branchStarts[node + 1]];
    for (let pair = pairStarts[branchStarts[node]]; pair < end; pair++) {
      if (pairElements[pair] === node) continue;
      ends[edges] = pairElements[pair];
      chances[edges++] = pairProbabilities?.[pair] ?? 1;
    }
    starts[node + 1] = edges;
  }
  return { starts, ends: ends.subarray(0, edges), chances: chances.subarray(0, edges) };
}

/** The same edges, each listed at its head. */
export function reversed({ starts, ends, chances }: Graph): Graph {
  const turned = {
    starts: startsOf(ends, starts.length - 1),
    ends: new Int32Array(ends.length),
    chances: new Float64Array(ends.length),
  };
  const next = turned.starts.slice();
  for (let node = 0; node + 1 < starts.length; node++) {
    for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
      turned.chances[next[ends[edge]]] = chances[edge];
      turned.ends[next[ends[edge]]++] = node;
    }
  }
  return turned;
}

/** Where each node's entries would start if these were sorted. */
export function startsOf(entries: Int32Array, nodes: number): Int32Array {
  const starts = new Int32Array(nodes + 1);
  for (let at = 0; at < entries.length; at++) starts[entries[at] + 1]++;
  for (let node = 0; node < nodes; node++) starts[node + 1] += starts[node];
  return starts;
}

/** The seeds and all that they lead to, through open nodes and over edges with at least this chance. */
export function closure(
  { starts, ends, chances }: Graph,
  seeds: Iterable<number>,
  isOpen: (node: number) => boolean,
  leastChance: number = 0,
): number[] {
  const isMet = new Uint8Array(starts.length);
  const met: number[] = [];
  const meet = (node: number): void => {
    if (isMet[node] === 0 && isOpen(node)) met.push(node);
    isMet[node] = 1;
  };
  for (const seed of seeds) meet(seed);
  for (let at = 0; at < met.length; at++) {
    for (let edge = starts[met[at]]; edge < starts[met[at] + 1]; edge++)
      if (chances[edge] >= leastChance) meet(ends[edge]);
  }
  return met;
}
