import { fitted, lossOf, type Case, type Room, type Schedule, type Slot } from './schedule.js';

/** Tries played in all: about a fifth of a second. */
const WORK = 3e7;

/** A limit is stretched or shrunk by these factors. */
const STRETCHES = [1.25, 2, 4, 0.8, 0.5, 0.25];

export interface PolishOptions {
  /** The least loss that a slot must save to earn its place. */
  readonly toll: number;
  readonly effort: number;
  /** The limit to use in place of one near it. */
  snap(slot: Slot): number;
}

/** Local search: drops, moves, resizes, replaces and adds slots while that lowers the loss. */
export function polished(
  start: Schedule,
  cases: readonly Case[],
  room: Room,
  { toll, effort, snap }: PolishOptions,
): Schedule {
  const end = room.meter.spent + effort * WORK;
  const lossWithTolls = (schedule: Schedule): number =>
    lossOf(schedule, cases, room) + toll * schedule.length;
  let [best, least] = [start, lossWithTolls(start)];
  for (let before = Infinity; least < before;) {
    before = least;
    for (const change of CHANGES) {
      for (let at = best.length - 1; at >= 0; at = Math.min(at, best.length) - 1) {
        for (const slots of change(best, at, room, snap)) {
          if (room.meter.spent > end) return best;
          const schedule = fitted(slots, room);
          const loss = schedule.length > 0 ? lossWithTolls(schedule) : Infinity;
          if (loss < least * (1 - 1e-9)) [best, least] = [schedule, loss];
        }
      }
    }
  }
  return best;
}

type Change = (slots: Schedule, at: number, room: Room, snap: PolishOptions['snap']) => Schedule[];

const CHANGES: readonly Change[] = [
  (slots, at) => [slots.toSpliced(at, 1)],
  (slots, at, _, snap) =>
    STRETCHES.map((times) => {
      const { item, limit } = slots[at];
      return slots.with(at, { item, limit: snap({ item, limit: times * limit }) });
    }),
  (slots, at) =>
    slots.slice(0, at).map((_, to) => slots.toSpliced(at, 1).toSpliced(to, 0, slots[at])),
  (slots, at, { items }) => items.map((item) => slots.with(at, { ...slots[at], item })),
  (slots, at, { items }, snap) =>
    items.map((item) =>
      slots.toSpliced(at, 0, { item, limit: snap({ item, limit: slots[at].limit / 3 }) }),
    ),
];
