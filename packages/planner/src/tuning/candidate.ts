import type { Tuning } from '../rules/rule.js';
import type { TuningJob, TuningResult } from './job.js';

/** A computation that hands out jobs, which may run at once, and goes on with their results. */
export type Jobs<Result> = Generator<TuningJob[], Result, TuningResult[]>;

export interface Difference {
  readonly mean: number;
  readonly standardError: number;
}

/** A race is meant to tell apart costs that differ by about this share. */
const RESOLUTION = 0.015;

/** A candidate tuning, and what it has cost in the first so many worlds. */
export class Candidate {
  readonly costs: number[] = [];
  openingWork = 0;
  private trialWork = 0;
  private tries = 0;

  /** Give `searchWork` unless the tuning's first round is already settled. */
  constructor(
    public tuning: Tuning,
    private searchWork?: number,
  ) {}

  get isOpened(): boolean {
    return this.searchWork === undefined;
  }

  /** Undefined until it has run. */
  get workPerTrial(): number | undefined {
    return this.costs.length > 0 ? this.trialWork / this.costs.length : undefined;
  }

  get work(): number {
    return this.openingWork + this.trialWork;
  }

  get meanCost(): number {
    return this.costs.reduce((sum, cost) => sum + cost, 0) / this.costs.length;
  }

  /** The trials that would give its mean cost to within the resolution. */
  get trialsToResolve(): number {
    const { costs, meanCost } = this;
    const squares = costs.reduce((sum, cost) => sum + (cost - meanCost) ** 2, 0);
    return squares && Math.ceil(squares / (costs.length - 1) / (RESOLUTION * meanCost) ** 2);
  }

  get meanTries(): number {
    return this.tries / this.costs.length;
  }

  jobUpTo(trials: number): TuningJob {
    return {
      tuning: this.tuning,
      searchWork: this.searchWork,
      from: this.costs.length,
      to: trials,
    };
  }

  absorb({ tuning, costs, tries, trialWork, openingWork }: TuningResult): void {
    this.tuning = tuning;
    this.searchWork = undefined;
    this.tries += tries;
    this.trialWork += trialWork;
    this.openingWork += openingWork;
    for (const cost of costs) this.costs.push(cost);
  }

  /** How much dearer this is than the other, over the worlds that both have met. */
  over(other: Candidate): Difference {
    const count = Math.min(this.costs.length, other.costs.length);
    let sum = 0;
    let squares = 0;
    for (let trial = 0; trial < count; trial++) {
      const difference = this.costs[trial] - other.costs[trial];
      sum += difference;
      squares += difference * difference;
    }
    const variance = Math.max(0, squares - (sum * sum) / count) / Math.max(1, count - 1);
    return { mean: sum / count, standardError: Math.sqrt(variance / count) };
  }
}

/** Brings each candidate up to this many trials, and returns the work that it took. */
export function* runUpTo(candidates: readonly Candidate[], trials: number): Jobs<number> {
  const behind = candidates.filter(
    (candidate) => candidate.costs.length < trials || !candidate.isOpened,
  );
  if (behind.length === 0) return 0;
  const results = yield behind.map((candidate) => candidate.jobUpTo(trials));
  results.forEach((result, at) => behind[at].absorb(result));
  return results.reduce((sum, { trialWork, openingWork }) => sum + trialWork + openingWork, 0);
}
