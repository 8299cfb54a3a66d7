import type { Columns } from './column.js';

/** Among fewer distinct runs than this, repeats are what chance gives. */
const FEWEST_DISTINCT = 8;

/** Copies are suspected once this share of the distinct runs comes more than once. */
const LEAST_REPEATED = 0.2;

/** Runs that differ in fewer items than this are a near miss. */
const NEAR = 3;

/** So many of the repeated runs are searched for a near miss. */
const MOST_SEARCHED = 16;

/**
 * By run, the first that is the same, if the log's repeats look like copies and not like chance.
 * Chance leaves uneven counts, and where it makes runs the same it also makes runs that nearly are.
 */
export function originalsOf<Outcome>(log: Columns<Outcome>): Int32Array | undefined {
  const originals = firstAlike(log);
  const counts = new Map<number, number>();
  for (const original of originals) counts.set(original, (counts.get(original) ?? 0) + 1);
  const distinct = [...counts.keys()];
  const repeated = distinct.filter((run) => counts.get(run) !== 1);
  if (distinct.length < FEWEST_DISTINCT || repeated.length < LEAST_REPEATED * distinct.length)
    return undefined;
  if ([...counts.values()].reduce(commonDivisor) > 1) return originals;

  const searched = repeated.slice(0, MOST_SEARCHED);
  const crowded = searched.filter((run) =>
    distinct.some((other) => other !== run && areNear(log, run, other)),
  );
  return 2 * crowded.length < searched.length ? originals : undefined;
}

/** Splits the runs by one item after another, until each stands alone or the items run out. */
function firstAlike<Outcome>(log: Columns<Outcome>): Int32Array {
  const firsts = new Int32Array(log.rowCount);
  for (let item = 0, groups = 1; item < log.itemCount && groups < log.rowCount; item++) {
    const { places, outcomes } = log.column(item);
    const firstOf = new Map<number, number>();
    places.forEach((place, run) => {
      const key = firsts[run] * (outcomes.length + 1) + place + 1;
      if (!firstOf.has(key)) firstOf.set(key, run);
      firsts[run] = firstOf.get(key) as number;
    });
    groups = firstOf.size;
  }
  return firsts;
}

function areNear<Outcome>(log: Columns<Outcome>, first: number, second: number): boolean {
  let differences = 0;
  for (let item = 0; item < log.itemCount && differences < NEAR; item++) {
    const { places } = log.column(item);
    differences += Number(places[first] !== places[second]);
  }
  return differences < NEAR;
}

function commonDivisor(first: number, second: number): number {
  return second === 0 ? first : commonDivisor(second, first % second);
}
