import { zeros, type Random } from '@subcover/types';
import { membersOf, type ItemSet } from './item-set.js';
import type { Residual } from './residual.js';

/** Temperatures, as shares of the mean cost of a chosen item. */
const HOTTEST = 0.15;
const COLDEST = 0.015;

/** A move that costs this many temperatures is never taken. */
const HOPELESS = 7;
const LONGEST_SLEEP = 20;
const MOST_DESCENTS = 10;

/** Once no more than this share of the items move in a pass, another is not worth its time. */
const SETTLED = 0.001;

const MOST_SWEEPS = 3000;

/** A level's price is just above its last item's rate, so that this item is worth keeping. */
export const PRICE_MARGIN = 1.01;

/** How many sweeps of one level this much work pays for. A few items need few. */
export function sweepsFor({ byItem, items }: Residual, work: number): number {
  return sweepsOver(items.length, byItem.columns.length + 8 * items.length, work);
}

export function sweepsOver(rows: number, perSweep: number, work: number): number {
  return Math.floor(Math.min(work / (perSweep + 1), 20 * rows, MOST_SWEEPS));
}

/** A set, and what a unit of its penalty is worth. */
export interface Level {
  readonly selection: ItemSet;
  readonly price: number;
}

/**
 * Lowers the mean over nested sets, smallest first, of cost plus price times penalty, and never
 * ends worse off. A list that may stop early or late is such a nest: one set for each likely stop.
 */
export function anneal(levels: readonly Level[], sweeps: number, random: Random): void {
  const nest = new Nest(levels);
  nest.descend();
  const middle = levels[levels.length >> 1].selection;
  if (sweeps === 0 || middle.cost < 1) return;

  const meanCost = middle.cost / membersOf(middle).length;
  const start = nest.entries.slice();
  const startTotal = nest.total();
  // An item that is far from being worth a move sits out some sweeps.
  const wakes = zeros(Int32Array, start.length);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const temperature = meanCost * HOTTEST * (COLDEST / HOTTEST) ** (sweep / sweeps);
    for (let item = 0; item < wakes.length; item++) {
      if (wakes[item] > sweep) continue;
      const rise = nest.weigh(item) / temperature;
      if (rise > HOPELESS) wakes[item] = sweep + Math.min(rise / 2, LONGEST_SLEEP);
      else nest.move(item, nest.draw(temperature, random));
    }
  }
  nest.descend();
  if (nest.total() > startTotal) start.forEach((entry, item) => nest.move(item, entry));
}

/** Adds and drops items for as long as that lowers cost plus price times penalty. */
export function descend(level: Level): void {
  new Nest([level]).descend();
}

class Nest {
  /** The first level that holds each item, or the number of levels if none does. */
  readonly entries: Uint8Array;
  /** The change in the total for each entry of the item last weighed. */
  private readonly changes: Float64Array;
  private best = 0;

  constructor(private readonly levels: readonly Level[]) {
    this.changes = zeros(Float64Array, levels.length + 1);
    this.entries = zeros(Uint8Array, levels[0].selection.chosen.length);
    for (const { selection } of levels) {
      for (let item = 0; item < this.entries.length; item++) {
        this.entries[item] += 1 - selection.chosen[item];
      }
    }
  }

  total(): number {
    return this.levels.reduce(
      (sum, { selection, price }) => sum + selection.cost + price * selection.penalty,
      0,
    );
  }

  /** Works out every move of the item, and returns the change that the best one makes. */
  weigh(item: number): number {
    const { levels, changes } = this;
    const entry = this.entries[item];
    const cost = levels[0].selection.costs[item];
    changes[entry] = 0;
    for (let level = entry - 1; level >= 0; level--) {
      const { selection, price } = levels[level];
      changes[level] = changes[level + 1] + (cost - price * selection.saving(item)) / levels.length;
    }
    for (let level = entry; level < levels.length; level++) {
      const { selection, price } = levels[level];
      changes[level + 1] = changes[level] - (cost + price * selection.saving(item)) / levels.length;
    }
    let best = entry === 0 ? 1 : 0;
    for (let other = best + 1; other < changes.length; other++) {
      if (other !== entry && changes[other] < changes[best]) best = other;
    }
    this.best = best;
    return changes[best];
  }

  /** An entry for the item last weighed, by Boltzmann's weights. */
  draw(temperature: number, random: Random): number {
    const { changes } = this;
    const least = Math.min(0, changes[this.best]);
    let sum = 0;
    for (let entry = 0; entry < changes.length; entry++) {
      changes[entry] = sum += Math.exp((least - changes[entry]) / temperature);
    }
    const draw = random() * sum;
    let entry = 0;
    while (changes[entry] <= draw && entry + 1 < changes.length) entry++;
    return entry;
  }

  move(item: number, entry: number): void {
    const from = this.entries[item];
    for (let level = Math.min(from, entry); level < Math.max(from, entry); level++) {
      this.levels[level].selection.flip(item);
    }
    this.entries[item] = entry;
  }

  /** Takes every move that helps, until none does. */
  descend(): void {
    const fewMoves = SETTLED * this.entries.length;
    for (let pass = 0, moves = Infinity; moves > fewMoves && pass < MOST_DESCENTS; pass++) {
      moves = 0;
      for (let item = 0; item < this.entries.length; item++) {
        if (this.weigh(item) > -1e-9) continue;
        this.move(item, this.best);
        moves++;
      }
    }
  }
}
