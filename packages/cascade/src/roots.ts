import type { Active } from './active.js';
import { GOLDEN } from './coins.js';
import { Lottery } from './lottery.js';
import type { Network } from './network.js';

/**
 * Picks a world's roots among the open nodes, one in each `step` of weight. A node that weighs more
 * is a root in every world, so with a small step a world's value is exact.
 */
export class Roots {
  /** How many places a world has for roots. */
  readonly places: number;
  /** A world goes through its places in these strides, so that any first few are a fair sample. */
  private readonly stride: number;
  private readonly steps: number;
  private readonly lottery: Lottery;
  private offset = 0.5;
  private place = 0;

  constructor(
    private readonly network: Network,
    active: Active,
    private readonly step: number,
  ) {
    const { size, weights } = network;
    this.lottery = new Lottery(size);
    this.steps = this.lottery.fill(0, size, (node) =>
      active.has(node) || weights[node] === 0 ? 0 : Math.min(1, weights[node] / step),
    );
    this.places = Math.ceil(this.steps);
    let stride = Math.ceil(GOLDEN * this.places);
    while (commonFactor(stride, this.places) > 1) stride++;
    this.stride = stride;
  }

  /** Starts on a world. Those in a row pick every node about equally often. */
  begin(world: number): void {
    this.offset = ((world + 0.5) * GOLDEN) % 1;
    this.place = Math.floor(((world * Math.SQRT2) % 1) * this.places);
  }

  /** The root in the world's next place, or -1 if that is empty. */
  next(): number {
    this.place += this.stride - (this.place + this.stride < this.places ? 0 : this.places);
    const ticket = (this.place + this.offset) / this.steps;
    return ticket < 1 ? this.lottery.draw(0, this.network.size, ticket) : -1;
  }

  /** The weight that a root stands for. */
  worthOf(root: number): number {
    return Math.max(this.step, this.network.weights[root]);
  }
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? a : commonFactor(b, a % b);
}
