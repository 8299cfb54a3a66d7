import { jointRuns } from '@subcover/core';
import type { Planner } from '../planner.js';
import type { Strategy, Tuning } from '../rules/rule.js';
import { Candidate, runUpTo, type Jobs } from './candidate.js';
import type { Step } from './methods.js';
import { FEWEST_TRIALS, race } from './race.js';

/** At an effort of 1, a race has this share of the work, and at most this many trials. */
const RACE = { share: 0.1, trials: 2000 };

/** Finalists have been chosen for doing well in the first worlds, so a final may take many more. */
const FINAL_TRIALS = 12_000;

const PILOT_TRIALS = 16;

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
    const affordable = Math.max(1, Math.floor(this.work / 100 / guessedWork));
    yield* runUpTo([candidate], this.atMost(Math.min(PILOT_TRIALS, affordable)));
    return candidate;
  }

  /** A tuning whose first round is settled, with a few trials run. */
  *enter(tuning: Tuning): Jobs<Candidate> {
    const candidate = new Candidate(tuning);
    this.everyone.add(candidate);
    yield* runUpTo([candidate], this.atMost(PILOT_TRIALS));
    return candidate;
  }

  /** The best of a candidate and the step's changes to it. */
  *improve(best: Candidate, { name, changes, search }: Step): Jobs<Candidate> {
    const { strategy } = best.tuning;
    const changed = changes(strategy).map((change) => ({ ...strategy, ...change }));
    if (search === undefined) {
      const winner = yield* this.race([best, ...changed.map((each) => this.candidateFor(each))]);
      if (winner === undefined) this.skipped.add(name);
      return winner ?? best;
    }
    if (best.openingWork > (search * this.work) / 2) {
      this.skipped.add(name);
      return best;
    }
    // A longer search seldom does harm, so its result is the one to beat.
    const searched = new Candidate({ strategy: changed[0] }, search * this.work);
    this.everyone.add(searched);
    yield* runUpTo([searched], Math.min(best.costs.length, PILOT_TRIALS));
    const isSameRule = changed[0].first === strategy.first;
    const field = isSameRule ? [searched, best] : [best, searched];
    return (yield* this.race(field, (search * this.work) / 4)) ?? field[0];
  }

  /** The first candidate is the holder. Undefined if the work pays for no race. */
  race(
    field: readonly Candidate[],
    work: number = RACE.share * this.work,
    trials: number = Math.ceil(RACE.trials * (this.planner.options.effort ?? 1)),
  ): Jobs<Candidate | undefined> {
    for (const candidate of field) this.everyone.add(candidate);
    const isCensus = this.planner.problem.runs?.kind === 'exhaustive';
    const most = this.atMost(isCensus ? Infinity : Math.max(FEWEST_TRIALS, trials));
    return race(field, { work, trials: most, isCensus });
  }

  /** A race that is always held, on at least this much work. */
  *final(field: readonly Candidate[], work: number): Jobs<Candidate> {
    if (new Set(field).size > 1) yield* runUpTo([...new Set(field)], this.atMost(FEWEST_TRIALS));
    const trials = Math.max(
      RACE.trials,
      Math.ceil(FINAL_TRIALS * (this.planner.options.effort ?? 1)),
    );
    return (yield* this.race(field, work, trials)) ?? field[0];
  }

  /** A log has only so many runs. */
  private atMost(trials: number): number {
    return Math.min(trials, jointRuns(this.planner.problem)?.count ?? Infinity);
  }

  private candidateFor(strategy: Strategy): Candidate {
    const key = JSON.stringify(strategy);
    const candidate = this.byStrategy.get(key) ?? new Candidate({ strategy }, 0);
    this.byStrategy.set(key, candidate);
    this.everyone.add(candidate);
    return candidate;
  }
}
