import { InputError, type PastRuns, type RunsKind } from '@subcover/types';
import { Log } from './log.js';
import { ORDERS, type PastRunsOptions } from './options.js';
import { Table } from './table.js';

const KINDS: readonly RunsKind[] = ['together', 'separate', 'exhaustive'];

/**
 * A log as a source of worlds. `runs[run][item]` is an outcome, or undefined where the item was not
 * measured. Give it to an instance as `worlds`, and each item its `marginal` as `distribution`.
 */
export function pastRuns<Outcome>(
  runs: readonly (readonly (Outcome | undefined)[])[],
  options: PastRunsOptions<Outcome> = {},
): PastRuns<Outcome> {
  if (runs.length === 0) throw new InputError('runs', 'there are none. Give at least one.');
  checkChoice('kind', options.kind, KINDS);
  checkChoice('order', options.order, ORDERS);
  return new Log(new Table(runs, options), [...runs.keys()]);
}

function checkChoice(name: string, given: string | undefined, known: readonly string[]): void {
  if (given === undefined || known.includes(given)) return;
  throw new InputError(name, `${JSON.stringify(given)} is not known. Give ${known.join(', ')}.`);
}
