import type { SparseRows } from '@subcover/types';
import { ROUNDING, type Program } from './program.js';

/** What is still to be done on a coverage instance. Only untried items and needed elements have pairs. */
export interface Task {
  readonly costs: Float64Array;
  readonly byItem: SparseRows;
  readonly weights: Float64Array;
  readonly needs: Int32Array;
  /** Less the tolerance. */
  readonly deficit: number;
}

export interface Headroom {
  /** How many times each element can still count. */
  readonly caps: Int32Array;
  /** The value that may be left out. Negative if the target cannot be reached. */
  readonly slack: number;
}

export function headroom({ byItem: { columns }, weights, needs, deficit }: Task): Headroom {
  const caps = new Int32Array(needs.length);
  for (let at = 0; at < columns.length; at++) {
    if (caps[columns[at]] < needs[columns[at]]) caps[columns[at]]++;
  }
  const most = caps.reduce((sum, cap, element) => sum + cap * weights[element], 0);
  return { caps, slack: most * (1 + ROUNDING) - deficit };
}

/**
 * The program that a policy's chances of trying each item must satisfy if it reaches the target with
 * probability `success`. An item is chosen before its outcome is known, so an element's expected
 * supply is linear in those chances, and the runs that succeed must get theirs from it.
 */
export function coveringProgram(task: Task, success: number): Program {
  const { costs, byItem, weights } = task;
  const { caps, slack } = headroom(task);
  const supply = new Float64Array(caps.length);
  for (let at = 0; at < byItem.columns.length; at++) {
    supply[byItem.columns[at]] += byItem.probabilities[at];
  }
  const least = new Float64Array(caps.length);
  const room = new Float64Array(caps.length);
  let rest = -slack * success;
  let roomWorth = 0;
  for (let element = 0; element < caps.length; element++) {
    if (caps[element] === 0) continue;
    // An element counts a whole number of times, so one that outweighs the slack is a must.
    const optional = Math.min(caps[element], Math.floor(slack / weights[element]));
    // Asking for no more than there is keeps the program feasible if `success` is an overestimate.
    least[element] = Math.min(supply[element], success * (caps[element] - optional));
    room[element] = Math.min(supply[element] - least[element], success * optional);
    rest += success * optional * weights[element];
    roomWorth += room[element] * weights[element];
  }
  rest = Math.max(0, Math.min(rest, roomWorth * (1 - ROUNDING)));
  return { costs, byItem, least, room, weights, rest };
}

/** The pairs that pass a test. Rows are visited in order. */
export function keepPairs(
  { starts, columns, probabilities }: SparseRows,
  testFor: (item: number) => (element: number) => boolean,
): SparseRows {
  const kept = {
    starts: new Int32Array(starts.length),
    columns: new Int32Array(columns.length),
    probabilities: new Float64Array(columns.length),
  };
  let size = 0;
  for (let item = 0; item + 1 < starts.length; item++) {
    const keeps = testFor(item);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (!keeps(columns[at])) continue;
      kept.columns[size] = columns[at];
      kept.probabilities[size++] = probabilities[at];
    }
    kept.starts[item + 1] = size;
  }
  return {
    starts: kept.starts,
    columns: kept.columns.subarray(0, size),
    probabilities: kept.probabilities.subarray(0, size),
  };
}

/** The task if every pair were sure. */
export function withSurePairs(task: Task, pairs: SparseRows = task.byItem): Task {
  const probabilities = new Float64Array(pairs.columns.length).fill(1);
  return { ...task, byItem: { ...pairs, probabilities } };
}
