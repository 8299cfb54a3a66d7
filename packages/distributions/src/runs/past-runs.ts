import { InputError, type PastRuns, type RunsKind } from '@subcover/types';
import { Log } from './log.js';
import { Table } from './table.js';

const KINDS: readonly RunsKind[] = ['together', 'separate', 'exhaustive'];
const ORDERS = ['none', 'time', 'auto'] as const;

export interface PastRunsOptions<Outcome> {
  /** Default `together`. */
  readonly kind?: RunsKind;
  /** `time`: the runs follow each other, the oldest first. `auto`: if they show drift or streaks. Default `none`. */
  readonly order?: (typeof ORDERS)[number];
  /** `costs[run][item]` is what that try cost. Default: the item's own cost. */
  readonly costs?: readonly (readonly (number | undefined)[])[];
  /** The outcome of a try that brings nothing. With it, an item that was seldom measured is never taken as sure. */
  readonly nothing?: Outcome;
  /** 0 for equal outcomes. Default: for lists, the elements that only one has; else 0 or 1. */
  readonly distance?: (first: Outcome, second: Outcome) => number;
}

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
