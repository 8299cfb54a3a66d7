// After Streeter and Smith, "New techniques for algorithm portfolio design" (2008).
import {
  bestOf,
  fitted,
  lossOf,
  type Case,
  type Room,
  type Schedule,
  type Slot,
} from './schedule.js';

/** Nobody would follow a longer schedule, and each slot takes a pass over the log. */
const MOST_SLOTS = 200;

/**
 * Adds the slot with the most gain for its cost, again and again. Short slots may eat a budget that
 * one long try would use better, so each head of that list is also tried with one such try after it.
 */
export function greedySchedule(cases: readonly Case[], room: Room): Schedule {
  const progress = cases.map(({ start }) => start);
  const byCost = room.items.map((item) =>
    [...cases.keys()].sort((a, b) => cases[a].costs[item] - cases[b].costs[item]),
  );
  const longest = room.outlasted.slice();
  const slots: Slot[] = [];
  const endings: Schedule[] = [];
  let left = room.money;

  while (slots.length < Math.min(room.places, MOST_SLOTS)) {
    const open = cases.reduce((sum, { weight }, at) => sum + (progress[at].deficit && weight), 0);
    let best: (Slot & { rate: number }) | undefined;
    let last: (Slot & { gain: number }) | undefined;
    for (const [place, item] of room.items.entries()) {
      let [gain, paid, running] = [0, 0, open];
      for (const at of byCost[place]) {
        const { deficit } = progress[at];
        if (deficit === 0) continue;
        const { weight, costs } = cases[at];
        const limit = costs[item];
        if (limit > left) break;
        const own = weight * (deficit - progress[at].after(item).deficit);
        gain += own;
        paid += weight * limit;
        running = Math.max(0, running - weight);
        const rate = gain / (paid + running * limit);
        if (own > 0 && limit > longest[item] && rate > (best?.rate ?? 0))
          best = { item, limit, rate };
      }
      if (left > longest[item] && gain > (last?.gain ?? -1)) last = { item, limit: left, gain };
    }
    if (last) endings.push([...slots, last]);
    if (best === undefined) break;
    const { item, limit } = best;
    slots.push({ item, limit });
    longest[item] = limit;
    left -= limit;
    cases.forEach(({ costs }, at) => {
      if (costs[item] <= limit && progress[at].deficit > 0) progress[at] = progress[at].after(item);
    });
  }
  return bestOf(
    [...endings, slots].map((each) => fitted(each, room)).filter(({ length }) => length > 0),
    (schedule) => lossOf(schedule, cases, room),
  );
}
