import {
  InputError,
  type History,
  type Instance,
  type Observation,
  type Tracker,
} from '@subcover/types';
import { placeOf, problemOf, type Problem } from './problem.js';

/** The history made by these rounds of observations. With none, the start of a run. */
export function historyOf<Outcome>(
  instance: Instance<Outcome>,
  rounds: readonly (readonly Observation<Outcome>[])[] = [],
): History<Outcome> {
  const { items, objective } = instance;
  const start = { rounds: [], seen: objective.tracker(), tried: new Uint8Array(items.length) };
  const ledger = new Ledger(problemOf(instance), { ...start, spent: 0 });
  for (const round of rounds) ledger.record(round);
  return ledger;
}

/** A function does not know whose outcome it refused, so this adds the item to the place. */
export function atItem(id: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${placeOf(id)}, ${error.place}`, error.problem, { cause: error });
}

/** A history that grows a round at a time, from a copy of another. */
export class Ledger<Outcome> implements History<Outcome> {
  readonly rounds: (readonly Observation<Outcome>[])[];
  readonly seen: Tracker<Outcome>;
  readonly tried: Uint8Array;
  spent: number;

  constructor(
    private readonly problem: Problem<Outcome>,
    start: History<Outcome>,
  ) {
    this.rounds = [...start.rounds];
    this.seen = start.seen.clone();
    this.tried = new Uint8Array(start.tried);
    this.spent = start.spent;
  }

  record(round: readonly Observation<Outcome>[]): void {
    for (const { item, outcome } of round) {
      if (this.tried[item] !== 0) {
        const place = placeOf(this.problem.item(item).id);
        throw new InputError(place, 'it was tried twice. An item can be tried only once.');
      }
      try {
        this.seen.add(outcome);
      } catch (error) {
        throw atItem(this.problem.item(item).id, error);
      }
      this.tried[item] = 1;
      this.spent += this.problem.costs[item];
    }
    this.rounds.push(round);
  }
}
