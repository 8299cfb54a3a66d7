import { isCheaper, itemsIn, lowest, type Space } from './space.js';

/**
 * The least expected cost of a fully adaptive policy that keeps every chance of success, by dynamic
 * programming. Cheap lower bounds spare it the positions that no good policy comes to.
 */
export class AdaptiveSearch<Outcome> {
  /** By position: a lower bound on its cost, or once it is solved, the cost itself. */
  private readonly floors: number[] = [];
  private readonly isSolved: boolean[] = [];
  private readonly gains: Float64Array;

  constructor(private readonly space: Space<Outcome>) {
    this.gains = new Float64Array(space.items.length);
  }

  cost(state: number, left: number): number {
    const { space } = this;
    if (space.isOver(state, left)) return 0;
    left &= space.states.useful(state);
    const floor = this.floor(state, left);
    const number = space.numberOf(state, left);
    if (this.isSolved[number]) return floor;

    const candidates = itemsIn(left)
      .map((item) => ({ item, floor: this.floorAfter(state, left, item) }))
      .sort((a, b) => a.floor - b.floor);
    let best = Infinity;
    for (const candidate of candidates) {
      if (!isCheaper(Math.max(floor, candidate.floor), best)) break;
      best = Math.min(best, this.costAfter(state, left, candidate.item, best));
    }
    this.isSolved[number] = true;
    return (this.floors[number] = best);
  }

  /** The first of the best items to try, where the run is not over. */
  choice(state: number, left: number): number {
    left &= this.space.states.useful(state);
    const limit = this.cost(state, left) * (1 + 1e-10);
    const isBest = (item: number): boolean => this.costAfter(state, left, item, limit) <= limit;
    return itemsIn(left).find(isBest) ?? lowest(left);
  }

  /** The cost if `item` comes next, or something above `limit` once it is sure to be more. */
  private costAfter(state: number, left: number, item: number, limit: number): number {
    const { states, starts, probabilities } = this.space;
    const rest = left ^ (1 << item);
    let cost = this.floorAfter(state, left, item);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (cost > limit) return cost;
      const after = states.after(state, at);
      const floor = this.floor(after, rest);
      cost += probabilities[at] * (this.cost(after, rest) - floor);
    }
    // The running sum misses the rise of an outcome that leads where an earlier one did.
    return this.floorAfter(state, left, item);
  }

  private floorAfter(state: number, left: number, item: number): number {
    const { states, starts, probabilities, costs, work } = this.space;
    let cost = costs[item];
    work.spend(2 * (starts[item + 1] - starts[item]));
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      cost += probabilities[at] * this.floor(states.after(state, at), left ^ (1 << item));
    }
    return cost;
  }

  private floor(state: number, left: number): number {
    const { space, floors } = this;
    left &= space.states.useful(state);
    if (left === 0 || space.states.deficit(state) === 0) return 0;
    const number = space.numberOf(state, left);
    while (floors.length <= number) {
      floors.push(NaN);
      this.isSolved.push(false);
    }
    if (Number.isNaN(floors[number])) floors[number] = this.knapsack(state, left);
    return floors[number];
  }

  /** Gains only fall, so the items tried must be worth the deficit at today's gains, if it is met. */
  private knapsack(state: number, left: number): number {
    const { states, starts, probabilities, costs, work } = this.space;
    const { gains } = this;
    const chance = this.space.chance(state, left);
    if (chance === 0) return 0;
    const deficit = states.deficit(state);
    let cheapest = Infinity;
    for (let bits = left; bits !== 0; bits &= bits - 1) {
      const item = lowest(bits);
      gains[item] = 0;
      work.spend((starts[item + 1] - starts[item]) / 2);
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        gains[item] += probabilities[at] * (1 - states.deficit(states.after(state, at)) / deficit);
      }
      cheapest = Math.min(cheapest, costs[item]);
    }

    let cost = 0;
    for (let owed = chance; owed > 1e-12 && left !== 0;) {
      let best = lowest(left);
      for (let bits = left; bits !== 0; bits &= bits - 1) {
        const item = lowest(bits);
        if (gains[best] === 0 || gains[item] * costs[best] > gains[best] * costs[item]) best = item;
      }
      if (gains[best] === 0) break;
      cost += costs[best] * Math.min(1, owed / gains[best]);
      owed -= gains[best];
      left ^= 1 << best;
    }
    return Math.max(cheapest, cost);
  }
}
