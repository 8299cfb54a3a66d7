import { subkey, toss, uniform } from './coins.js';
import type { Graph } from './graph.js';
import { Lottery } from './lottery.js';
import type { Search } from './search.js';

/** From this chance on, a coin for each edge is quicker than drawing the live ones. */
const LIKELY = 0.25;

/** Past this many arrivals at one node, the chance of none would underflow. */
const MOST_ARRIVALS = 500;

/**
 * The live edges of any world, which a key names. An edge of chance p is live if a Poisson process
 * of rate -ln(1 - p) arrives at it. So a node draws how many arrivals its unlikely edges have, and
 * then where: its time goes with its live edges, and not with its degree.
 */
export class LiveEdges {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly chances: Float64Array;
  /** A node's edges up to here are tossed one by one, and the others are drawn. */
  private readonly splits: Int32Array;
  private readonly rates: Float64Array;
  private readonly chancesOfNone: Float64Array;
  /** 1 for each node whose drawn edges have one chance, and need no lottery. */
  private readonly isEven: Uint8Array;
  private readonly lottery: Lottery;

  constructor(graph: Graph) {
    const nodes = graph.starts.length - 1;
    const rateOf = (chance: number): number => -Math.log1p(-chance);
    this.starts = graph.starts;
    this.ends = new Int32Array(graph.ends.length);
    this.chances = new Float64Array(graph.ends.length);
    this.splits = new Int32Array(nodes);
    this.rates = new Float64Array(nodes);
    this.isEven = new Uint8Array(nodes);
    this.lottery = new Lottery(graph.ends.length);
    for (let node = 0; node < nodes; node++) {
      const [first, end] = [graph.starts[node], graph.starts[node + 1]];
      let [tossed, drawn, rate] = [first, end, 0];
      for (let edge = first; edge < end; edge++) {
        const chance = graph.chances[edge];
        const isDrawn = chance < LIKELY && (rate += rateOf(chance)) <= MOST_ARRIVALS;
        const place = isDrawn ? --drawn : tossed++;
        this.ends[place] = graph.ends[edge];
        this.chances[place] = chance;
      }
      this.splits[node] = drawn;
      this.isEven[node] = Number(
        this.chances.subarray(drawn, end).every((each) => each === this.chances[drawn]),
      );
      this.rates[node] = this.lottery.fill(drawn, end, (edge) => rateOf(this.chances[edge]));
    }
    this.chancesOfNone = this.rates.map((rate) => Math.exp(-rate));
  }

  /** Adds a node, and all that it reaches in this world, to the search under way. */
  reach(world: number, node: number, search: Search): void {
    const { starts, ends, chances, splits, rates, chancesOfNone, isEven, lottery } = this;
    let at = search.length;
    for (search.meet(node); at < search.length; at++) {
      const near = search.found[at];
      const key = subkey(world, near);
      const split = splits[near];
      const end = starts[near + 1];
      for (let edge = starts[near]; edge < split; edge++)
        if (toss(key, -2 - edge) < chances[edge]) search.meet(ends[edge]);
      // The count is found by inversion: `left` is what its coin has beyond the counts so far.
      let chance = chancesOfNone[near];
      for (let left = uniform(key) - chance, count = 1; left >= 0; count++) {
        const ticket = toss(key, count);
        const edge = isEven[near]
          ? split + ((ticket * (end - split)) | 0)
          : lottery.draw(split, end, ticket);
        search.meet(ends[edge]);
        left -= chance *= rates[near] / count;
      }
    }
  }
}
