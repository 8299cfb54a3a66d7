import type { Tuning } from '../rules/follow.js';
import type { Rule, Strategy } from '../rules/rule.js';
import { Entrant, runUpTo, type Jobs } from './entrant.js';
import { race } from './race.js';

const MOST_TRIALS = 2000;
/** Finalists have been chosen for doing well in the first worlds, so a final needs many more. */
const FINAL_FACTOR = 6;
const MOST_PILOT_TRIALS = 16;

/** Holds races out of one budget of work, and remembers each strategy's trials between them. */
export class Tournament {
  private readonly byStrategy = new Map<string, Entrant>();
  private readonly everyone = new Set<Entrant>();
  private readonly mostTrials: number;

  constructor(
    readonly budget: number,
    effort: number,
  ) {
    this.mostTrials = Math.max(1, Math.ceil(MOST_TRIALS * effort));
  }

  get spent(): number {
    let spent = 0;
    for (const { work } of this.everyone) spent += work;
    return spent;
  }

  /** Whether the whole budget would pay for this many trials. */
  affords(trials: number, workPerTrial: number = 0): boolean {
    return trials * workPerTrial <= this.budget;
  }

  /** Runs a few trials of a strategy, to learn what its trials cost. */
  *pilot(strategy: Strategy, guessedWork: number): Jobs<Entrant> {
    const entrant = this.entrant(strategy);
    const affordable = Math.floor(this.budget / 100 / guessedWork);
    yield* runUpTo([entrant], Math.max(1, Math.min(MOST_PILOT_TRIALS, affordable)));
    return entrant;
  }

  /** Enters a tuning whose opening is settled, with a few trials run. */
  *trial(tuning: Tuning): Jobs<Entrant> {
    const entrant = new Entrant(tuning);
    this.everyone.add(entrant);
    yield* runUpTo([entrant], Math.min(this.mostTrials, MOST_PILOT_TRIALS));
    return entrant;
  }

  /** Races the favourite against the challengers, on a share of the budget. */
  race(
    favourite: Entrant,
    challengers: readonly Entrant[],
    share: number,
    margin?: number,
  ): Jobs<Entrant> {
    for (const challenger of challengers) this.everyone.add(challenger);
    return race([favourite, ...challengers], {
      work: share * this.budget,
      trials: this.mostTrials,
      margin,
    });
  }

  /** The last race, in which the favourite has no head start. */
  final(entrants: readonly Entrant[], share: number): Jobs<Entrant> {
    return race(entrants, {
      work: share * this.budget,
      trials: FINAL_FACTOR * this.mostTrials,
      margin: 0,
    });
  }

  /** Races the favourite against changed forms of its own strategy. */
  vary(favourite: Entrant, changes: readonly Partial<Strategy>[], share: number): Jobs<Entrant> {
    const { strategy } = favourite.tuning;
    const challengers = changes.map((change) => this.entrant({ ...strategy, ...change }));
    return this.race(favourite, challengers, share);
  }

  /** Searches harder for a first round, by the entrant's rule or another, and keeps it unless it is worse. */
  *reopen(entrant: Entrant, share: number, first?: Rule): Jobs<Entrant> {
    if (entrant.openingWork > (share * this.budget) / 2) return entrant;
    const { strategy } = entrant.tuning;
    const reopened = new Entrant(
      { strategy: { ...strategy, first: first ?? strategy.first } },
      share * this.budget,
    );
    this.everyone.add(reopened);
    yield* runUpTo([reopened], Math.min(entrant.costs.length, MOST_PILOT_TRIALS));
    return yield* this.race(reopened, [entrant], share / 4);
  }

  private entrant(strategy: Strategy): Entrant {
    const key = JSON.stringify(strategy);
    const entrant = this.byStrategy.get(key) ?? new Entrant({ strategy }, 0);
    this.byStrategy.set(key, entrant);
    this.everyone.add(entrant);
    return entrant;
  }
}
