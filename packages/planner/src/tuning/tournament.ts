import type { Strategy } from '../rules/rule.js';
import { Entrant, runUpTo, type Jobs } from './entrant.js';
import { race } from './race.js';

const MOST_TRIALS = 2000;
const MOST_PILOT_TRIALS = 16;

/** Holds races out of one budget of work, and remembers each strategy's trials between them. */
export class Tournament {
  private readonly entrants = new Map<string, Entrant>();
  private readonly trials: number;

  constructor(
    readonly budget: number,
    effort: number,
  ) {
    this.trials = Math.ceil(MOST_TRIALS * effort);
  }

  entrant(strategy: Strategy): Entrant {
    const key = JSON.stringify(strategy);
    const entrant = this.entrants.get(key) ?? new Entrant({ strategy }, 0);
    this.entrants.set(key, entrant);
    return entrant;
  }

  /** Runs a few trials of a strategy, to learn what its trials cost. */
  *pilot(strategy: Strategy, guessedWork: number): Jobs<Entrant> {
    const entrant = this.entrant(strategy);
    const affordable = Math.floor(this.budget / 100 / guessedWork);
    yield* runUpTo([entrant], Math.max(1, Math.min(MOST_PILOT_TRIALS, affordable)));
    return entrant;
  }

  /** Races the favourite against the challengers, on a share of the budget. */
  race(favourite: Entrant, challengers: readonly Entrant[], share: number): Jobs<Entrant> {
    return race([favourite, ...challengers], { work: share * this.budget, trials: this.trials });
  }

  /** Races the favourite against changed forms of its own strategy. */
  vary(favourite: Entrant, changes: readonly Partial<Strategy>[], share: number): Jobs<Entrant> {
    const { strategy } = favourite.tuning;
    const challengers = changes.map((change) => this.entrant({ ...strategy, ...change }));
    return this.race(favourite, challengers, share);
  }
}
