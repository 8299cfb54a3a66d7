import type { Planner } from '../planner.js';
import type { Strategy, Tuning } from '../rules/rule.js';
import { isExact } from './allowance.js';
import { Candidate, runUpTo, type Jobs } from './candidate.js';
import { enoughTrials, FEWEST_TRIALS, race, type RaceLimits } from './race.js';
import { sharesRepairs } from './sharing.js';
import type { Step } from './steps.js';

/** At an effort of 1, a race has this share of the work, and at most this many trials. */
const RACE = { share: 0.28, trials: 2000 };

/** Finalists have been chosen for doing well in the first worlds, so a final may take many more. */
const FINAL_TRIALS = 12_000;

/** A pilot only learns what a trial takes, so it has few, and a small share of the work. */
const PILOT = { trials: 16, share: 1 / 30 };

/** A greedy set of a few large items is too much luck to judge a price by, so each is annealed for this share. */
const OPENING_SHARE = 0.015;

/** The grids are so short that a climb crosses one in this many moves. */
const MOST_MOVES = 4;

/** With less work than would judge this many challengers, a race would be won by luck. */
const LEAST_PLACES = 0.5;

/** Holds races out of one allowance of work, and remembers each strategy's trials between them. */
export class Tuner<Outcome> {
  private readonly byStrategy = new Map<string, Candidate>();
  private readonly everyone = new Set<Candidate>();

  /** `skipped` hears of what the work could not pay for. */
  constructor(
    readonly planner: Planner<Outcome>,
    readonly work: number,
    readonly skipped: Set<string>,
  ) {}

  get spent(): number {
    let spent = 0;
    for (const { work } of this.everyone) spent += work;
    return spent;
  }

  /** A strategy with a few trials run, to learn what its trials take: fewer if they may be slow. */
  *pilot(strategy: Strategy, guessedWork: number): Jobs<Candidate> {
    const candidate = this.candidateFor(strategy);
    const affordable = Math.max(1, Math.floor((PILOT.share * this.work) / guessedWork));
    yield* runUpTo([candidate], this.atMost(Math.min(PILOT.trials, affordable)));
    return candidate;
  }

  /** A tuning whose first round is settled, with a few trials run. */
  *enter(tuning: Tuning): Jobs<Candidate> {
    const candidate = new Candidate(tuning);
    this.everyone.add(candidate);
    yield* runUpTo([candidate], this.atMost(PILOT.trials));
    return candidate;
  }

  /** The best of a candidate and the step's changes to it. */
  *improve(best: Candidate, step: Step): Jobs<Candidate> {
    if (step.search !== undefined) return yield* this.search(best, step, step.search);
    if (this.spent < this.work) return yield* this.climb(best, step);
    this.skipped.add(step.name);
    return best;
  }

  /** Races as many changes as can be judged, nearest first, and goes on from any that wins. */
  private *climb(start: Candidate, { name, changes }: Step): Jobs<Candidate> {
    const met = new Set([start]);
    let best = start;
    for (let move = 0; move < MOST_MOVES; move++) {
      const { strategy } = best.tuning;
      const changed = changes(strategy).map((change) =>
        this.candidateFor({ ...strategy, ...change }),
      );
      const rivals = changed.filter((each) => !met.has(each));
      const each = best.openingWork + enoughTrials(best) * (best.workPerTrial ?? 0);
      const places = this.isCensus ? Infinity : (RACE.share * this.work) / each - 1;
      const field = [best, ...rivals.slice(0, Math.max(2, places))];
      const winner =
        places < LEAST_PLACES
          ? undefined
          : yield* this.race(field, { isHasty: !isExact(this.planner) });
      if (winner === undefined && move === 0) this.skipped.add(name);
      if (winner === undefined || winner === best) break;
      best = winner;
      if (field.length > rivals.length) break;
      for (const candidate of field) met.add(candidate);
    }
    return best;
  }

  private *search(best: Candidate, { name, changes }: Step, search: number): Jobs<Candidate> {
    const { strategy } = best.tuning;
    const changed = changes(strategy).map((change) => ({ ...strategy, ...change }));
    if (best.openingWork > (search * this.work) / 2) {
      this.skipped.add(name);
      return best;
    }
    // A longer search seldom does harm, so its result is the one to beat.
    const searched = new Candidate({ strategy: changed[0] }, search * this.work);
    this.everyone.add(searched);
    yield* runUpTo([searched], Math.min(best.costs.length, PILOT.trials));
    const isSameRule = changed[0].first === strategy.first;
    const field = isSameRule ? [searched, best] : [best, searched];
    return (yield* this.race(field)) ?? field[0];
  }

  /** The first candidate is the holder. Undefined if the work pays for no race. */
  race(field: readonly Candidate[], limits: Partial<RaceLimits> = {}): Jobs<Candidate | undefined> {
    const { isCensus } = this;
    const { effort = 1 } = this.planner.options;
    const { work = RACE.share * this.work, trials = Math.ceil(RACE.trials * effort) } = limits;
    for (const candidate of field) this.everyone.add(candidate);
    const most = this.atMost(isCensus ? Infinity : Math.max(FEWEST_TRIALS, trials));
    return race(field, { ...limits, work, trials: most, isCensus });
  }

  /** A race that is always held, on at least this much work. */
  *final(field: readonly Candidate[], work: number): Jobs<Candidate> {
    if (new Set(field).size > 1) yield* runUpTo([...new Set(field)], this.atMost(FEWEST_TRIALS));
    const trials = Math.max(
      RACE.trials,
      Math.ceil(FINAL_TRIALS * (this.planner.options.effort ?? 1)),
    );
    return (yield* this.race(field, { work, trials })) ?? field[0];
  }

  private get isCensus(): boolean {
    return this.planner.evidence.isComplete;
  }

  /** A log has only so many runs. */
  private atMost(trials: number): number {
    const folds = this.planner.evidence.toTune(this.planner.options.random);
    return Math.min(
      trials,
      folds.reduce((sum, { heldOut }) => sum + heldOut.length, 0) || Infinity,
    );
  }

  private candidateFor(strategy: Strategy): Candidate {
    const key = JSON.stringify(strategy);
    const anneals = strategy.first.kind === 'repair' && sharesRepairs(this.planner);
    const searchWork = anneals ? OPENING_SHARE * this.work : 0;
    const candidate = this.byStrategy.get(key) ?? new Candidate({ strategy }, searchWork);
    this.byStrategy.set(key, candidate);
    this.everyone.add(candidate);
    return candidate;
  }
}
