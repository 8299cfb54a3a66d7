import type { Random } from '@subcover/types';
import type { CoverageData } from '@subcover/model';
import type { Measured } from './runs.js';

/** These bound the work of one shuffle, and so hold the whole test to a fraction of a second. */
const MOST_ENTRIES = 4000;
const MOST_PAIRS = 20_000;
/** Items are left out sooner than go below this many runs. */
const FEWEST_RUNS = 64;

/** A small part of a log, with only what differs from run to run. All is numbered afresh. */
export interface LogSample {
  readonly runCount: number;
  readonly elementCount: number;
  /** Item i has the entries from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** These three have one value for each entry. */
  readonly runs: Int32Array;
  readonly sizes: Float64Array;
  readonly elements: readonly (readonly number[])[];
}

export function shuffle(values: Int32Array, from: number, to: number, random: Random): void {
  for (let last = to - 1; last > from; last--) {
    const other = from + Math.floor(random() * (last - from + 1));
    const value = values[other];
    values[other] = values[last];
    values[last] = value;
  }
}

function inAnyOrder(count: number, random: Random): Int32Array {
  const order = new Int32Array(count).map((_, at) => at);
  shuffle(order, 0, count, random);
  return order;
}

export function sampleLog(model: CoverageData, measured: Measured, random: Random): LogSample {
  const { pairStarts, pairElements } = model;
  const { branches, runIds } = measured;
  const varies = (entries: readonly number[]): boolean =>
    entries.some((entry) => branches[entry] !== branches[entries[0]]);
  const entriesOf = (item: number): number[] =>
    Array.from(measured.runs.subarray(measured.starts[item], measured.starts[item + 1]).keys()).map(
      (at) => measured.starts[item] + at,
    );

  const varying = Array.from(inAnyOrder(model.costs.length, random), entriesOf).filter(varies);
  const perRun = varying.reduce((sum, entries) => sum + entries.length, 0) / runIds.length;
  const runCount = Math.min(
    runIds.length,
    Math.max(FEWEST_RUNS, Math.floor(MOST_ENTRIES / perRun)),
  );
  const runOf = inAnyOrder(runIds.length, random);
  const items: number[][] = [];
  const starts = [0];
  for (const all of varying) {
    if (starts[items.length] >= MOST_ENTRIES) break;
    const entries = all.filter((entry) => runOf[measured.runs[entry]] < runCount);
    if (varies(entries)) starts.push(starts[items.length] + items[items.push(entries) - 1].length);
  }

  const covered = (entry: number): Int32Array =>
    branches[entry] < 0
      ? new Int32Array(0)
      : pairElements.subarray(pairStarts[branches[entry]], pairStarts[branches[entry] + 1]);
  const flaky = items.map((entries) => flakyElements(entries.map(covered)));
  const elementOf = contestedElements(flaky, random);
  const elements = items.flatMap((entries, item) =>
    entries.map((entry) =>
      Array.from(
        covered(entry).filter((element) => elementOf.has(element) && flaky[item].has(element)),
        (element) => elementOf.get(element) as number,
      ),
    ),
  );
  return {
    runCount,
    elementCount: elementOf.size,
    starts: Int32Array.from(starts),
    runs: Int32Array.from(items.flat(), (entry) => runOf[measured.runs[entry]]),
    sizes: Float64Array.from(items.flat(), (entry) => covered(entry).length),
    elements,
  };
}

/** The elements that are in some of the outcomes but not all, each with how many it is in. */
function flakyElements(outcomes: readonly Int32Array[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const outcome of outcomes) {
    for (const element of outcome) counts.set(element, (counts.get(element) ?? 0) + 1);
  }
  for (const [element, count] of counts) if (count === outcomes.length) counts.delete(element);
  return counts;
}

/** Numbers as many as there is room for of the elements that are flaky in two items or more. */
function contestedElements(
  flaky: readonly ReadonlyMap<number, number>[],
  random: Random,
): Map<number, number> {
  const totals = new Map<number, { items: number; pairs: number }>();
  for (const counts of flaky) {
    for (const [element, count] of counts) {
      const { items, pairs } = totals.get(element) ?? { items: 0, pairs: 0 };
      totals.set(element, { items: items + 1, pairs: pairs + count });
    }
  }
  const contested = [...totals].filter(([, { items }]) => items > 1);
  const numbers = new Map<number, number>();
  let room = MOST_PAIRS;
  for (const at of inAnyOrder(contested.length, random)) {
    const [element, { pairs }] = contested[at];
    if ((room -= pairs) < 0) break;
    numbers.set(element, numbers.size);
  }
  return numbers;
}
