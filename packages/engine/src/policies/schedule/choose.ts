import { greedySchedule } from './greedy.js';
import { polished } from './polish.js';
import { lossOf, type Case, type Room, type Schedule, type Slot } from './schedule.js';
import { blurred, roundedUp } from './slack.js';

/** A slot must save this share of one run's loss. Those that do not are fitted to noise, and make the list long. */
const TOLL = 0.05;

/** For runs that are a sample of those to come. */
export function scheduleForSample(runs: readonly Case[], room: Room): Schedule {
  const cases = blurred(runs, room.items);
  const start = greedySchedule(cases, room);
  const toll = (TOLL * lossOf(start, cases, room)) / runs.length;
  return polished(start, cases, room, { toll, snap: ({ limit }) => roundedUp(limit) });
}

/** For runs that are all that can happen. A limit is then worth only the longest try that it lets finish. */
export function scheduleForCases(cases: readonly Case[], room: Room): Schedule {
  const snap = ({ item, limit }: Slot): number =>
    cases.reduce((most, { costs }) => Math.max(most, costs[item] <= limit ? costs[item] : 0), 0);
  return polished(greedySchedule(cases, room), cases, room, { toll: 0, snap });
}
