import type { Choice } from './choice.js';

/** Sorting an item, and setting up its place in a queue and a draft. */
const RANKING_STEPS = 300;

/** What a set must stay within. */
export interface Room {
  readonly money: number;
  readonly items: number;
}

/** The steps that local search is made of. They weigh an item by its price: its cost and a toll for its place. */
export class Moves {
  /** The items that gain anything alone, by that gain per price, which none can ever better. */
  readonly ranked: Int32Array;
  readonly prices: Float64Array;
  private readonly bounds: Float64Array;
  private readonly cheapest: number;

  /** The choice must be empty. */
  constructor(
    readonly choice: Choice,
    /** The value that is enough. */
    readonly aim: number,
    private readonly toll: number,
  ) {
    const prices = (this.prices = choice.menu.costs.map((cost) => cost + toll));
    const alone = prices.map((_, item) => (choice.allows(item) ? choice.gain(item) : 0));
    const bounds = alone.map((gain, item) => gain / prices[item]);
    const useful = Int32Array.from(bounds.keys()).filter((item) => alone[item] > 0);
    this.ranked = useful.sort((a, b) => bounds[b] - bounds[a] || a - b);
    choice.menu.meter.spent += RANKING_STEPS * useful.length;
    this.bounds = Float64Array.from(this.ranked, (item) => bounds[item]);
    this.cheapest = useful.reduce(
      (least, item) => Math.min(least, choice.menu.costs[item]),
      Infinity,
    );
  }

  get isEnough(): boolean {
    return this.choice.value >= this.aim;
  }

  fits({ money, items }: Room): boolean {
    return this.choice.cost <= money && this.choice.members.length <= items;
  }

  /** Adds the best buys that fit, but not `barred`, until the value is enough. */
  fill(room: Room, barred: number): void {
    const { choice } = this;
    while (!this.isEnough && choice.members.length < room.items) {
      const item = this.bestBuy(room.money - choice.cost, barred);
      if (item < 0) return;
      choice.add(item);
    }
  }

  /** Drops the members that the aim can do without, the dearest first. Short of it, those that add nothing. */
  prune(): void {
    const { choice, prices } = this;
    const { tolerance } = choice.menu;
    const isNeedless = (item: number): boolean => {
      const loss = choice.loss(item);
      return this.isEnough
        ? choice.value - loss >= this.aim
        : loss <= tolerance / choice.members.length;
    };
    // Losses only rise as members go, so no other becomes needless.
    const needless = choice.members.filter(isNeedless);
    for (const item of needless.sort((a, b) => prices[b] - prices[a]))
      if (isNeedless(item)) choice.drop(item);
  }

  /** Drops the members that bring least for their price, but not `spared`, until the set fits. Gives the last. */
  shed(room: Room, spared: number): number {
    const { choice, prices } = this;
    let worst = -1;
    while (!this.fits(room) && choice.members.length > 0) {
      let least = Infinity;
      worst = choice.members[0];
      for (const item of choice.members) {
        const worth = item === spared ? Infinity : choice.loss(item) / prices[item];
        if (worth < least) [worst, least] = [item, worth];
      }
      choice.drop(worst);
    }
    return worst;
  }

  /** The cheapest item that makes the value enough, or else the one with the most gain for its price. */
  private bestBuy(money: number, barred: number): number {
    const { choice, ranked, bounds, prices } = this;
    const { costs, tolerance, meter } = choice.menu;
    if (money < this.cheapest) return -1;
    const deficit = this.aim - choice.value;
    let [best, most, finisher, at] = [-1, 0, -1, 0];
    const toFinish = deficit / (money + this.toll);
    for (; at < ranked.length && (bounds[at] > most || bounds[at] >= toFinish); at++) {
      const item = ranked[at];
      if (costs[item] > money || item === barred || !choice.allows(item)) continue;
      const gain = choice.gain(item);
      if (gain >= deficit) {
        if (finisher < 0 || prices[item] < prices[finisher]) finisher = item;
      } else if (gain > tolerance && gain > most * prices[item]) {
        best = item;
        most = gain / prices[item];
      }
    }
    meter.spent += at;
    return finisher >= 0 ? finisher : best;
  }
}
