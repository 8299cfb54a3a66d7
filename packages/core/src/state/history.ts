import {
  checkAmount,
  InputError,
  type History,
  type Instance,
  type Observation,
  type Tracker,
} from '@subcover/types';
import { placeOf } from '../checks/instance.js';
import { currentProblemOf, type Problem } from './problem.js';
import { Stock } from '../goal/stock.js';

/** The history made by these rounds of observations. With none, the start of a run. */
export function historyOf<Outcome>(
  instance: Instance<Outcome>,
  rounds: readonly (readonly Observation<Outcome>[])[] = [],
): History<Outcome> {
  const problem = currentProblemOf(instance);
  const start = { rounds: [], seen: instance.objective.tracker(), tried: problem.forbidden() };
  const ledger = new Ledger(problem, { ...start, spent: 0 });
  for (const round of rounds) ledger.record(round);
  return ledger;
}

/** A function does not know whose outcome it refused, so this adds the item to the place. */
export function atItem(id: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${placeOf(id)}, ${error.place}`, error.problem, { cause: error });
}

/** A history that grows, from a copy of another. */
export class Ledger<Outcome> extends Stock<Outcome> implements History<Outcome> {
  readonly rounds: (readonly Observation<Outcome>[])[];
  readonly seen: Tracker<Outcome>;
  spent: number;

  constructor(problem: Problem<Outcome>, start: History<Outcome>) {
    super(problem, start);
    this.rounds = [...start.rounds];
    this.seen = start.seen.clone();
    this.spent = start.spent;
  }

  /** Takes in one try of a round under way. A bad one changes nothing. */
  add(item: number, outcome: Outcome, cost: number = this.problem.charges[item]): void {
    const { problem } = this;
    if (this.tried[item] !== 0) throw this.tooOften(item);
    try {
      if (cost !== problem.charges[item]) checkAmount('cost', cost);
      this.seen.add(outcome, problem.sourceOf(item));
    } catch (error) {
      throw atItem(problem.item(item).id, error);
    }
    this.take(item);
    this.spent += cost;
  }

  record(round: readonly Observation<Outcome>[]): void {
    for (const { item, outcome, cost } of round) this.add(item, outcome, cost);
    this.rounds.push(round);
  }

  private tooOften(item: number): InputError {
    const place = placeOf(this.problem.item(item).id);
    const attempts = this.problem.attempts[item];
    const fault =
      attempts === 0
        ? 'it was tried'
        : `it was tried ${attempts === 1 ? 'twice' : `${attempts + 1} times`}`;
    return new InputError(
      place,
      `${fault}, and its attempts are ${attempts}. Give it more attempts.`,
    );
  }
}
