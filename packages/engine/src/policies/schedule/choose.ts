import { greedySchedule } from './greedy.js';
import { polished } from './polish.js';
import { lossOf, type Case, type Room, type Schedule, type Slot } from './schedule.js';
import { blurred, roundedUp } from './slack.js';

/** A slot must save this share of one run's loss. Those that do not are fitted to noise, and make the list long. */
const TOLL = 0.05;

/** Where one success is not enough, copies of a run go separate ways, and each is far more work. */
const FEWER_COPIES = 0.2;

/** For runs that are a sample of those to come. */
export function scheduleForSample(runs: readonly Case[], room: Room, effort: number): Schedule {
  const isPartial = runs.some(({ start }) =>
    room.items.some((item) => start.after(item) !== start && start.after(item).deficit > 0),
  );
  const cases = blurred(runs, room.items, Math.min(1, effort) * (isPartial ? FEWER_COPIES : 1));
  const start = greedySchedule(cases, room);
  const toll = (TOLL * lossOf(start, cases, room)) / runs.length;
  return polished(start, cases, room, { toll, effort, snap: ({ limit }) => roundedUp(limit) });
}

/** For runs that are all that can happen. A limit is then worth only the longest try that it lets finish. */
export function scheduleForCases(cases: readonly Case[], room: Room, effort: number): Schedule {
  const snap = ({ item, limit }: Slot): number =>
    cases.reduce((most, { costs }) => Math.max(most, costs[item] <= limit ? costs[item] : 0), 0);
  return polished(greedySchedule(cases, room), cases, room, { toll: 0, effort, snap });
}
