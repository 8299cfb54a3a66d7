import { InputError, type Distribution } from '@subcover/types';
import { finite } from './finite.js';

/** One of the outcomes of past runs, each run being equally likely. */
export function empirical<Outcome>(runs: readonly Outcome[]): Distribution<Outcome> {
  if (runs.length === 0) throw new InputError('runs', 'there are none. Give at least one.');
  return finite(runs.map((outcome) => ({ outcome, probability: 1 / runs.length })));
}
