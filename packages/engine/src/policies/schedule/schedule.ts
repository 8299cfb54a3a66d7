import type { Meter } from '@subcover/core/internal';
import type { Progress } from './progress.js';

/** One try: an item, and the cost at which it is stopped. */
export interface Slot {
  readonly item: number;
  readonly limit: number;
}

export type Schedule = readonly Slot[];

/** A run to plan against. */
export interface Case {
  readonly weight: number;
  readonly start: Progress;
  /** By item: what it costs if it is left to finish. */
  readonly costs: Float64Array;
}

/** What a schedule may use, and what it is for. */
export interface Room {
  readonly items: readonly number[];
  /** By item: a limit that it is known to outlast. */
  readonly outlasted: Float64Array;
  readonly money: number;
  readonly places: number;
  /** What a unit of value is worth, as a cost. With none, every item is left to finish in the end. */
  readonly price?: number;
  /** Counts the work done, in tries played. */
  readonly meter: Meter;
}

/** The mean cost, with what is missing at the end at its price. */
export function lossOf(
  schedule: Schedule,
  cases: readonly Case[],
  { price = 0, meter }: Room,
): number {
  meter.spent += cases.length * schedule.length;
  let loss = 0;
  for (const { weight, start, costs } of cases) {
    let progress = start;
    let spent = 0;
    for (let at = 0; at < schedule.length && progress.deficit > 0; at++) {
      const { item, limit } = schedule[at];
      if (costs[item] > limit) spent += limit;
      else {
        spent += costs[item];
        progress = progress.after(item);
      }
    }
    loss += weight * (spent + price * progress.deficit);
  }
  return loss;
}

/** The slots that fit and are longer than their item's earlier ones. The last gets all that is left. */
export function fitted(slots: Schedule, room: Room): Schedule {
  const longest = room.outlasted.slice();
  const kept: Slot[] = [];
  let left = room.money;
  const keep = ({ item, limit }: Slot): void => {
    if (Math.min(limit, left) <= longest[item] || kept.length >= room.places) return;
    kept.push({ item, limit: (longest[item] = Math.min(limit, left)) });
    if (left < Infinity) left = roundedDown(left - longest[item], room.money);
  };
  slots.forEach(keep);
  if (room.price === undefined) {
    for (const item of room.items) keep({ item, limit: Infinity });
    return kept;
  }
  const last = kept.pop();
  return last ? [...kept, { ...last, limit: roundedDown(last.limit + left, room.money) }] : [];
}

/** To nine digits of the budget, so that a difference of round numbers is round, and never too much. */
function roundedDown(amount: number, money: number): number {
  if (amount === Infinity) return amount;
  const scale = 10 ** Math.max(0, 8 - Math.floor(Math.log10(money)));
  return Math.floor(amount * scale + 1e-5) / scale;
}

/** The first of those with the least loss. */
export function bestOf(
  schedules: Iterable<Schedule>,
  loss: (schedule: Schedule) => number,
): Schedule {
  let [best, least]: [Schedule, number] = [[], Infinity];
  for (const schedule of schedules) {
    const own = loss(schedule);
    if (own < least) [best, least] = [schedule, own];
  }
  return best;
}
