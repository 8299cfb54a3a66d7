import { checkArray, InputError, type Distribution } from '@subcover/types';
import { finite } from './finite.js';

/** One of the outcomes of past runs, each run being equally likely. */
export function empirical<Outcome>(runs: readonly Outcome[]): Distribution<Outcome> {
  checkArray('runs', runs);
  if (runs.length === 0) throw new InputError('runs', 'there are none. Give at least one.');
  const counts = new Map<Outcome, number>();
  for (const outcome of runs) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  return finite(
    Array.from(counts, ([outcome, count]) => ({ outcome, probability: count / runs.length })),
  );
}
