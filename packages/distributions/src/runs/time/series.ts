import type { Column, Columns } from '../column.js';
import { isList } from '../distance.js';

/** The series hold about this many values between them, which keeps every look at them quick. */
const MOST_VALUES = 150_000;

/** An item with fewer measurements has no past to compare its next one with. */
const FEWEST_VALUES = 3;

/** A number for each of some runs, such as whether one item brought one thing. */
export interface Series {
  readonly runs: readonly number[];
  readonly values: Float32Array;
}

/** Series that vary: all of them, or an even selection from a large log. */
export function seriesOf<Outcome>(log: Columns<Outcome>): Series[] {
  const series: Series[] = [];
  let room = MOST_VALUES;
  const stride = Math.ceil(Math.sqrt(log.itemCount));
  const items = [...Array(log.itemCount).keys()].sort((a, b) => (a % stride) - (b % stride));
  for (let at = 0; at < items.length && room > 0; at++) {
    const column = log.column(items[at]);
    if (column.outcomes.length < 2 || column.measuredIn < FEWEST_VALUES) continue;
    const own = seriesIn(column, Math.ceil(room / (items.length - at) / column.measuredIn));
    room -= own.length * column.measuredIn;
    for (const each of own) series.push(each);
  }
  return series;
}

/** How much more than usual each run brought. Shared luck shows here long before it does in any one series. */
export function totalOf(series: readonly Series[], count: number): Series {
  const [sums, counts] = [new Float64Array(count), new Int32Array(count)];
  for (const { runs, values } of series) {
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    runs.forEach((run, at) => {
      sums[run] += values[at] - mean;
      counts[run]++;
    });
  }
  const runs = [...counts.keys()].filter((run) => counts[run] > 0);
  return { runs, values: Float32Array.from(runs, (run) => sums[run] / counts[run]) };
}

/** A list's things are its elements. Any other outcome is one thing. */
function seriesIn<Outcome>({ outcomes, places }: Column<Outcome>, most: number): Series[] {
  const holders = new Map<unknown, number[]>();
  outcomes.forEach((outcome, place) => {
    for (const thing of isList(outcome) ? Array.from(outcome) : [place]) {
      if (holders.get(thing)?.push(place) === undefined) holders.set(thing, [place]);
    }
  });
  const runs = [...places.keys()].filter((run) => places[run] >= 0);
  const varying = [...holders.values()].filter(({ length }) => length < outcomes.length);
  // Things are met in order of time, so the first few would all seem to have faded.
  const stride = Math.ceil(varying.length / most);
  return varying
    .filter((_, at) => at % stride === stride >> 1)
    .map((holding) => {
      const has = new Uint8Array(outcomes.length);
      for (const place of holding) has[place] = 1;
      return { runs, values: new Float32Array(runs.map((run) => has[places[run]])) };
    });
}
