// A limit that just fits a past run is too short for half of the runs like it. So plans are made
// against copies of each run that are quicker and slower, which leaves slack wherever it is cheap.
import type { Case } from './schedule.js';

/** Runs are copied until there are about this many, or this many costs in all. */
const ENOUGH = { cases: 1000, costs: 50_000 };

/** Steps of this size round a circle spread evenly, however many are taken. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A success moves by at most this many times the span of its neighbours, which binds only in a tight cluster. */
const REACH = 3;

/** Each run as copies in which its successes all take longer, or all less long. `share` scales how many. */
export function blurred(runs: readonly Case[], items: readonly number[], share: number): Case[] {
  const enough = share * Math.min(ENOUGH.cases, ENOUGH.costs / items.length);
  const copies = Math.ceil(enough / runs.length);
  const widths = items.map((item) => bandwidths(runs, item));
  const cutOffs = items.map((item) =>
    runs.reduce((most, run) => (succeeds(run, item) ? most : Math.max(most, run.costs[item])), 0),
  );
  return runs.flatMap(({ weight, start, costs }, run) =>
    Array.from({ length: copies }, (_, copy): Case => {
      const quantile = (copy + (((run + 1) * GOLDEN) % 1)) / copies;
      // Evenly over a range whose standard deviation is 1.
      const shift = Math.sqrt(12) * (quantile - 0.5);
      const own = costs.slice();
      items.forEach((item, place) => {
        if (!succeeds(runs[run], item)) return;
        const [cost, cutOff] = [costs[item] * Math.exp(shift * widths[place][run]), cutOffs[place]];
        // No success is seen beyond the log's own cut-off, so none comes in from there. Reflection makes up for it.
        const isPast = cost > cutOff && costs[item] <= cutOff;
        own[item] = roundedUp(isPast ? cutOff ** 2 / cost : cost, cutOff);
      });
      return { weight: weight / copies, start, costs: own };
    }),
  );
}

function succeeds({ start }: Case, item: number): boolean {
  return start.after(item) !== start;
}

/** By run: how far the logarithm of an item's success may move. It is Silverman's bandwidth, or less in a cluster. */
function bandwidths(runs: readonly Case[], item: number): Float64Array {
  const order = [...runs.keys()]
    .filter((run) => succeeds(runs[run], item))
    .sort((a, b) => runs[a].costs[item] - runs[b].costs[item]);
  const logs = order.map((run) => Math.log(runs[run].costs[item]));
  const count = logs.length;
  const mean = logs.reduce((sum, each) => sum + each, 0) / count;
  const squares = logs.reduce((sum, each) => sum + (each - mean) ** 2, 0);
  const silverman = 1.06 * Math.sqrt(squares / Math.max(1, count - 1)) * count ** -0.2;
  const neighbours = Math.min(count - 1, Math.ceil(Math.sqrt(count)));
  const widths = new Float64Array(runs.length);
  order.forEach((run, at) => {
    let span = Infinity;
    for (let low = Math.max(0, at - neighbours); low <= at && low + neighbours < count; low++)
      span = Math.min(span, logs[low + neighbours] - logs[low]);
    widths[run] = Math.min(silverman, REACH * span);
  });
  return widths;
}

/** To two digits, as a person would set a limit, but not past a cut-off. */
export function roundedUp(cost: number, cutOff: number = Infinity): number {
  if (cost === Infinity) return cost;
  const digits = 1 - Math.floor(Math.log10(cost));
  // Whole powers of ten are exact, and their reciprocals are not.
  const [times, over] = digits > 0 ? [10 ** digits, 1] : [1, 10 ** -digits];
  const round = (Math.ceil((cost * times) / over - 1e-9) * over) / times;
  return cost <= cutOff ? Math.min(round, cutOff) : round;
}
