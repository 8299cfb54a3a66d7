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
    if (this.tried[item] !== 0) throw this.tooOften(item);
    this.see(item, outcome, cost);
    this.take(item);
  }

  /** The same, and gives the try as it is kept. With limits, only one that ended by itself uses its item up. */
  observe(observation: Observation<Outcome>): Observation<Outcome> {
    const { problem, seen } = this;
    const { item, outcome, cost } = observation;
    if (problem.instance.limits === undefined) {
      this.add(item, outcome, cost);
      return observation;
    }
    const place = placeOf(problem.item(item).id);
    const stopped = observation.stopped ?? seen.gain(outcome, item) <= 0;
    if (stopped && cost === undefined) {
      const fix = 'Give it as "cost" in JSON, or in a sheet under "really paid".';
      throw new InputError(place, `with --limits, the plan must know how long it ran. ${fix}`);
    }
    this.see(item, outcome, cost ?? problem.charges[item]);
    if (!stopped) this.take(item);
    return { ...observation, stopped };
  }

  record(round: readonly Observation<Outcome>[]): void {
    this.rounds.push(round.map((observation) => this.observe(observation)));
  }

  private see(item: number, outcome: Outcome, cost: number): void {
    const { problem } = this;
    try {
      if (cost !== problem.charges[item]) checkAmount('cost', cost);
      this.seen.add(outcome, problem.sourceOf(item));
    } catch (error) {
      throw atItem(problem.item(item).id, error);
    }
    this.spent += cost;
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
