import type { CoverageData, RunLog } from '@subcover/model';
import { modelRuns } from '@subcover/model/internal';
import type { ReadOptions } from '../reading.js';

const NUMBER = /^[+-]?\d+(\.\d+)?$/;
const DATE = /^\d{4}-\d\d(-\d\d([T ]\d\d:\d\d.*)?)?$/;

/** The log with its order settled. If that is time, its runs are put oldest first. */
export function withOrder(
  model: CoverageData,
  log: RunLog,
  order: NonNullable<ReadOptions['runOrder']>,
): RunLog {
  if (order === 'none' || log.kind === 'exhaustive') return { ...log, order: 'none' };
  const inTime: RunLog = { ...oldestFirst(log), order: 'time' };
  if (order === 'time') return inTime;
  const showsTime = modelRuns(model, inTime, 'auto').timeline !== undefined;
  return showsTime ? { ...inTime, isOrderDetected: true } : { ...log, order: 'none' };
}

/** By their ids if those are all numbers or all dates, and else as they come. */
function oldestFirst(log: RunLog): RunLog {
  const { runIds, starts, runs, costs } = log;
  const times = timesOf(runIds);
  if (times === undefined || times.every((time, run) => run === 0 || times[run - 1] <= time))
    return log;
  const byTime = [...runIds.keys()].sort((a, b) => times[a] - times[b]);
  const rankOf = new Int32Array(byTime.length);
  byTime.forEach((run, rank) => (rankOf[run] = rank));
  const entries = runs.map((_, entry) => entry);
  for (let item = 0; item + 1 < starts.length; item++) {
    entries
      .subarray(starts[item], starts[item + 1])
      .sort((a, b) => rankOf[runs[a]] - rankOf[runs[b]]);
  }
  return {
    ...log,
    runIds: byTime.map((run) => runIds[run]),
    runs: entries.map((entry) => rankOf[runs[entry]]),
    branches: entries.map((entry) => log.branches[entry]),
    ...(costs && { costs: Float64Array.from(entries, (entry) => costs[entry]) }),
  };
}

function timesOf(ids: readonly string[]): number[] | undefined {
  if (ids.every((id) => NUMBER.test(id))) return ids.map(Number);
  const times = ids.map((id) => (DATE.test(id) ? Date.parse(id) : NaN));
  return times.every(Number.isFinite) ? times : undefined;
}
