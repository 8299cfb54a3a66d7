import type { Meter } from '../model/problem.js';
import type { Rows } from '../model/rows.js';

/** Which of two nested sets makes the other needless, and when. */
export interface NestingRule {
  /** Whether to look for supersets of this set at all. */
  applies(subset: number): boolean;
  allows(subset: number, superset: number): boolean;
  loser: 'subset' | 'superset';
}

/** The search starts with some work for each entry, and earns more for each that it removes. */
const FIRST_CREDIT_PER_ENTRY = 5;
const MOST_CREDIT = 1e6;
const CREDIT_PER_ENTRY = 500;

/**
 * Marks in `removed` the loser of each nested pair, and returns how many there were. `holders` is
 * the transpose of `sets`. The full search is quadratic, so it goes on only while it pays.
 */
export function removeNested(
  { sets, holders, removed }: { sets: Rows; holders: Rows; removed: Uint8Array },
  meter: Meter,
  rule: NestingRule,
): number {
  const { starts, columns } = sets;
  const signatures = signaturesOf(sets);
  const marks = new Int32Array(holders.starts.length - 1).fill(-1);
  const entries = starts[removed.length];
  meter.spent += entries;
  let limit = meter.spent + Math.min(MOST_CREDIT, FIRST_CREDIT_PER_ENTRY * entries);
  let count = 0;
  for (let subset = 0; subset < removed.length && meter.spent < limit; subset++) {
    const size = starts[subset + 1] - starts[subset];
    if (size === 0 || removed[subset] || !rule.applies(subset)) continue;
    // A superset holds every member, so the holders of the rarest are the only candidates.
    let from = 0;
    let to = Infinity;
    for (let at = starts[subset]; at < starts[subset + 1]; at++) {
      const member = columns[at];
      marks[member] = subset;
      if (holders.starts[member + 1] - holders.starts[member] >= to - from) continue;
      from = holders.starts[member];
      to = holders.starts[member + 1];
    }
    meter.spent += 2 * (size + to - from);
    for (let at = from; at < to && !removed[subset]; at++) {
      const other = holders.columns[at];
      if ((signatures[subset] & ~signatures[other]) !== 0 || other === subset) continue;
      if (removed[other] || !rule.allows(subset, other)) continue;
      let spare = starts[other + 1] - starts[other] - size;
      let next = starts[other];
      while (spare >= 0 && next < starts[other + 1]) if (marks[columns[next++]] !== subset) spare--;
      meter.spent += 4 + next - starts[other];
      if (spare < 0) continue;
      const loser = rule.loser === 'subset' ? subset : other;
      removed[loser] = 1;
      limit += CREDIT_PER_ENTRY * (starts[loser + 1] - starts[loser]);
      count++;
    }
  }
  return count;
}

/** Each set's members folded into 32 bits. A subset's bits are among its superset's. */
function signaturesOf({ starts, columns }: Rows): Int32Array {
  const signatures = new Int32Array(starts.length - 1);
  for (let set = 0; set < signatures.length; set++) {
    for (let at = starts[set]; at < starts[set + 1]; at++) signatures[set] |= 1 << columns[at];
  }
  return signatures;
}
