import { groupBy } from '@subcover/model/internal';
import type { LogSample } from './sample.js';

/** Takes, for each entry of the sample, the entry whose outcome stands in its place. */
export type Statistic = (outcomes: Int32Array) => number;

/** In a sparse log both items and runs are many, and are folded onto this many for correlating. */
const MOST_CORRELATED = 64;

/** Between them these see shared weather, overlap, and clusters of items that cancel out. */
export function statisticsOf(sample: LogSample): Statistic[] {
  const byRun = groupBy(sample.runs, sample.runCount);
  const scores = standardScores(sample);
  const counts = new Int32Array(sample.elementCount);
  const countedIn = new Int32Array(sample.elementCount);

  const spreadOfTotals: Statistic = (outcomes) => {
    const totals = new Float64Array(sample.runCount);
    for (let at = 0; at < outcomes.length; at++) totals[sample.runs[at]] += scores[outcomes[at]];
    return sumOfSquares(totals);
  };
  /** An element's nth cover in a run counts n - 1 if `isPairs`, and else 1 for being a repeat. */
  const overlap =
    (isPairs: boolean): Statistic =>
    (outcomes) => {
      let sum = 0;
      countedIn.fill(-1);
      for (const entry of byRun.order) {
        const run = sample.runs[entry];
        for (const element of sample.elements[outcomes[entry]]) {
          if (countedIn[element] === run) sum += isPairs ? ++counts[element] : 1;
          else {
            countedIn[element] = run;
            counts[element] = 0;
          }
        }
      }
      return sum;
    };
  // Repeats are what a run's union lacks, and pairs give the variance of an element's covers.
  return [spreadOfTotals, overlap(false), overlap(true), correlations(sample, scores, byRun)];
}

/** The sum of squared correlations between items, which is the same when summed between runs. */
function correlations(
  { starts, runs, runCount }: LogSample,
  scores: Float64Array,
  byRun: ReturnType<typeof groupBy>,
): Statistic {
  const items = new Int32Array(runs.length);
  for (let item = 0; item + 1 < starts.length; item++) {
    items.fill(item, starts[item], starts[item + 1]);
  }
  const itemCount = starts.length - 1;
  const [groups, labels] =
    itemCount <= runCount ? [byRun, items] : [groupBy(items, itemCount), runs];
  const side = Math.min(itemCount, runCount, MOST_CORRELATED);
  const folded = groups.order.map((entry) => labels[entry] % side);
  const values = new Float64Array(runs.length);
  return (outcomes) => {
    const products = new Float64Array(side * side);
    for (let at = 0; at < values.length; at++) values[at] = scores[outcomes[groups.order[at]]];
    for (let group = 0; group + 1 < groups.starts.length; group++) {
      const end = groups.starts[group + 1];
      for (let first = groups.starts[group]; first < end; first++) {
        const row = folded[first] * side;
        const value = values[first];
        for (let at = first; at < end; at++) products[row + folded[at]] += value * values[at];
      }
    }
    let sum = 0;
    for (let row = 0; row < side; row++) {
      sum += products[row * side + row] ** 2;
      for (let column = 0; column < row; column++) {
        sum += 2 * (products[row * side + column] + products[column * side + row]) ** 2;
      }
    }
    return sum;
  };
}

/** Each outcome's size, in standard deviations from its item's mean. */
function standardScores({ starts, sizes }: LogSample): Float64Array {
  const scores = new Float64Array(sizes.length);
  for (let item = 0; item + 1 < starts.length; item++) {
    const own = sizes.subarray(starts[item], starts[item + 1]);
    const mean = own.reduce((sum, size) => sum + size, 0) / own.length;
    const centred = own.map((size) => size - mean);
    const deviation = Math.sqrt(sumOfSquares(centred) / own.length) || 1;
    scores.set(
      centred.map((size) => size / deviation),
      starts[item],
    );
  }
  return scores;
}

function sumOfSquares(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}
