// Reverse reachable sets: Borgs, Brautbar, Chayes and Lucier (SODA 2014). A root's set holds the
// nodes that would activate it. Several roots share a world, as with Tang, Huang, Xiao and others
// (SIGMOD 2019), but their sets are kept apart, so that a seed's gain can be cut off world by world.
import type { Active } from './active.js';
import { subkey } from './coins.js';
import { startsOf } from './graph.js';
import type { Network } from './network.js';
import { Roots } from './roots.js';
import { Search } from './search.js';

/** The deficit is worth this many roots. More cut gains off more sharply, but leave fewer worlds. */
const ROOTS_IN_DEFICIT = 8;

/** A world takes no more roots once it has had this share of the steps, as one with a giant spread may. */
const MOST_FOR_A_WORLD = 1 / 32;

export interface Draw {
  readonly active: Active;
  readonly deficit: number;
  /** Seeds that are to be tried first, once for each attempt. The sets are of what they leave. */
  readonly listed: readonly number[];
  readonly key: number;
  /** How many nodes to visit, over all the sets. */
  readonly visits: number;
}

export interface SampledWorld {
  readonly key: number;
  /** How much it counts. */
  weight: number;
  /** What the listed seeds brought. */
  readonly value: number;
  /** A value that is told from its roots has this variance for each unit. */
  readonly noise: number;
}

export interface ReverseSets {
  /** Node v is in the sets from `starts[v]` up to `starts[v + 1]` of `sets`, world after world. */
  readonly starts: Int32Array;
  readonly sets: Int32Array;
  /** For each set: its world, the weight that its root stands for, and its length. */
  readonly worldOf: Int32Array;
  readonly worths: Float64Array;
  readonly lengths: Int32Array;
  readonly worlds: readonly SampledWorld[];
}

export function drawSets(network: Network, draw: Draw): ReverseSets {
  const drawing = new Drawing(network, draw);
  for (let spread = 0; drawing.visits < draw.visits; spread++) drawing.afterList(spread);
  return drawing.byNode();
}

class Drawing {
  visits = 0;
  private readonly roots: Roots;
  private readonly search: Search;
  private readonly worlds: SampledWorld[] = [];
  private readonly worldOf: Int32Array;
  private readonly worths: Float64Array;
  private readonly lengths: Int32Array;
  private readonly spread: Search;
  private sets = 0;

  constructor(
    private readonly network: Network,
    private readonly draw: Draw,
  ) {
    const { active, deficit, visits } = draw;
    // The last world may begin just inside the limit, and its last set may hold every node.
    const most = Math.ceil(visits * (1 + MOST_FOR_A_WORLD)) + network.size;
    this.roots = new Roots(network, active, deficit / ROOTS_IN_DEFICIT);
    this.spread = new Search(active, network.size);
    this.search = new Search(active, network.size, most);
    this.worldOf = new Int32Array(most >> 1);
    this.worths = new Float64Array(most >> 1);
    this.lengths = new Int32Array(most >> 1);
  }

  /** Lets the listed seeds spread once, and draws enough worlds around that to be worth its time. */
  afterList(number: number): void {
    const { network, draw, search, worlds, spread } = this;
    const key = subkey(draw.key, -2 - number);
    spread.begin();
    draw.listed.forEach((seed, attempt) => {
      if (network.accepts(key, seed, attempt)) network.forwards.reach(key, seed, spread);
    });
    const { length } = spread;
    search.closed = length > 0 ? draw.active.clone() : draw.active;
    if (length > 0) search.closed.add(spread.found.subarray(0, length));
    const value = search.closed.value - draw.active.value;

    const first = worlds.length;
    const end = Math.min(draw.visits, this.visits + 2 * (length + draw.listed.length));
    do this.addWorld(value);
    while (this.visits < end);
    this.visits += length + draw.listed.length;
    for (let world = first; world < worlds.length; world++)
      worlds[world].weight /= worlds.length - first;
  }

  byNode(): ReverseSets {
    const { worldOf, worths, lengths, worlds } = this;
    const entries = this.search.found.subarray(0, this.search.length);
    const starts = startsOf(entries, this.network.size);
    const next = starts.slice();
    const sets = new Int32Array(entries.length);
    for (let set = 0, at = 0; set < this.sets; set++)
      for (const end = at + lengths[set]; at < end; at++) sets[next[entries[at]]++] = set;
    return { starts, sets, worldOf, worths: worths.subarray(0, this.sets), lengths, worlds };
  }

  private addWorld(value: number): void {
    const { roots, search, worths } = this;
    const { backwards, weights } = this.network;
    const world = this.worlds.length;
    const key = subkey(this.draw.key, world);
    const first = this.sets;
    const end = ++this.visits + MOST_FOR_A_WORLD * this.draw.visits;
    let turn = 0;
    let worth = 0;
    let squares = 0;
    let byWeight = 0;
    for (roots.begin(world); turn < roots.places && this.visits < end; turn++) {
      const root = roots.next();
      const kept = search.length;
      search.begin(kept);
      if (root >= 0) backwards.reach(key, root, search);
      const length = search.length - kept;
      this.visits += 1 + length;
      if (length === 0) continue;
      const own = roots.worthOf(root);
      this.lengths[this.sets] = length;
      this.worldOf[this.sets] = world;
      worths[this.sets++] = own;
      worth += own;
      squares += own * own;
      byWeight += own * weights[root];
    }
    // The roots of a world that was cut short stand for the others too.
    const scale = turn < roots.places ? roots.places / turn : 1;
    for (let set = first; scale > 1 && set < this.sets; set++) worths[set] *= scale;
    const noise = worth && (scale * squares - byWeight) / worth;
    this.worlds.push({ key, weight: 1, value, noise });
  }
}
