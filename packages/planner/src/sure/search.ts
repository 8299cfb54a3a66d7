import type { Random } from '@subcover/types';
import type { Moves, Room } from './moves.js';

/** A move that loses this share of what a member typically brings is taken once in e times: at first, and at last. */
const HEAT = { first: 0.25, last: 0.01 };

/** The item that is forced in is the best of up to so many at random: most items are poor buys. */
const TOURNAMENT = 64;

/** The share of moves that force an item in, and so can trade several for one. The others drop one. */
const FORCED = 0.5;

/** Costs that differ by less than this share are the same sum in another order. */
const ROUNDING = 1e-12;

export interface Found {
  readonly items: readonly number[];
  readonly cost: number;
  readonly value: number;
}

type Score = Pick<Found, 'cost' | 'value'>;

/** Sets rank by their value up to the aim, then by cost, and then by what value they have to spare. */
export function isBetter(a: Score, b: Score, aim: number, tolerance: number): boolean {
  const isEnough = a.value >= aim;
  if (isEnough !== b.value >= aim) return isEnough;
  const isRicher = a.value > b.value + tolerance;
  if (!isEnough && Math.abs(a.value - b.value) > tolerance) return isRicher;
  return Math.abs(a.cost - b.cost) > ROUNDING * b.cost ? a.cost < b.cost : isRicher;
}

/**
 * Looks for the most value within the room. Once a set is worth enough, the room shrinks to less
 * money than that set costs, so the same moves serve a target, a budget and a limit on items.
 */
export class Search {
  best: Found;

  /** It starts from the set that `moves` holds, which must fit. */
  constructor(
    readonly moves: Moves,
    private readonly limits: Room,
  ) {
    moves.prune();
    this.best = this.current();
  }

  /** Takes the true value of the best set, for a draft that only estimates it. */
  correct(value: number): void {
    const { choice } = this.moves;
    choice.become(this.best.items);
    choice.correct(value);
    this.best = this.current();
  }

  /** Swaps each member of the best set for others in turn, until nothing helps or the meter shows `end`. */
  descend(end: number): void {
    const { moves, limits } = this;
    const { choice } = moves;
    this.settle();
    let queue: number[] = [];
    for (let idle = 0; idle < choice.members.length && choice.menu.meter.spent < end; idle++) {
      if (queue.length === 0) queue = [...choice.members];
      const item = queue.pop() as number;
      if (!choice.members.includes(item)) continue;
      const money = moves.isEnough ? choice.cost * (1 + ROUNDING) : limits.money;
      choice.drop(item);
      moves.fill({ ...limits, money: Math.min(limits.money, money) }, item);
      if (this.record()) idle = -1;
      else choice.undo();
    }
  }

  /** Simulated annealing, for so many moves or until the meter shows `end`. */
  anneal(count: number, end: number, random: Random): void {
    const { moves } = this;
    const { choice } = moves;
    const { meter } = choice.menu;
    const losses = choice.members.map((item) => choice.loss(item));
    const typical = losses.reduce((sum, loss) => sum + loss, 0) / losses.length;
    const start = meter.spent;
    for (let move = 0; move < count && meter.spent < end && this.best.items.length > 0; move++) {
      const room = this.room();
      if (room.money < 0) return;
      moves.shed(room, -1);
      choice.keep();
      const progress = Math.max(move / count, (meter.spent - start) / (end - start));
      const heat = typical * HEAT.first * (HEAT.last / HEAT.first) ** progress;
      const least = choice.value + heat * Math.log(random());
      const isForced = choice.members.length === 0 || random() < FORCED;
      moves.fill(room, isForced ? this.forceIn(room, random) : this.dropAny(random));
      if (!this.record() && choice.value < least) choice.undo();
    }
  }

  /** Takes the set as it stands for the best, if it is better. */
  consider(): boolean {
    const { choice, aim } = this.moves;
    if (!isBetter(choice, this.best, aim, choice.menu.tolerance)) return false;
    this.best = this.current();
    return true;
  }

  /** Goes back to the best set, and drops what it does not need. */
  settle(): void {
    const { moves } = this;
    moves.choice.become(this.best.items);
    moves.prune();
    moves.choice.keep();
    this.best = this.current();
  }

  /** What a better set must stay within. */
  room(): Room {
    const { best, limits } = this;
    if (best.value < this.moves.aim) return limits;
    return { ...limits, money: best.cost > 0 ? best.cost * (1 - ROUNDING) : -1 };
  }

  /** Each of these gives the item that it dropped last. */
  private dropAny(random: Random): number {
    const { choice } = this.moves;
    const item = choice.members[Math.floor(random() * choice.members.length)];
    choice.drop(item);
    return item;
  }

  private forceIn(room: Room, random: Random): number {
    const { moves } = this;
    const { choice, ranked, prices } = moves;
    let [best, most] = [-1, -1];
    const entrants = 1 + Math.floor(random() * TOURNAMENT);
    for (let entrant = 0; entrant < entrants; entrant++) {
      const item = ranked[Math.floor(random() * ranked.length)];
      if (!choice.allows(item) || choice.menu.costs[item] > room.money) continue;
      const worth = choice.gain(item) / prices[item];
      if (worth > most) [best, most] = [item, worth];
    }
    if (best >= 0) choice.add(best);
    return moves.shed(room, best);
  }

  /** Prunes a set that may be the best so far, and keeps it if it is. */
  private record(): boolean {
    const { moves, best } = this;
    const { choice, aim } = moves;
    if (!moves.isEnough && (best.value >= aim || choice.value < best.value - choice.menu.tolerance))
      return false;
    moves.prune();
    if (!this.consider()) return false;
    choice.keep();
    return true;
  }

  private current(): Found {
    const { members, cost, value } = this.moves.choice;
    return { items: [...members], cost, value };
  }
}
