import {
  checkRandomSource,
  checkCount,
  type Estimate,
  type EstimateOptions,
  type Forecast,
  type History,
  type Instance,
  type RandomSource,
  type Tracker,
} from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import { problemOf } from '../state/problem.js';
import { staysClear, type Listing } from './clearance.js';
import { Gains } from './gains.js';
import { Scenarios } from './scenarios.js';

const DEFAULT_SAMPLES = 256;

/** The first round is planned once for all trials, so it has this many times the effort, over the number of rounds. */
const OPENING_EFFORT = 24;

export interface ForecastOptions<Outcome> {
  readonly random: RandomSource;
  /** The outcomes so far. Default: none. */
  readonly seen?: Tracker<Outcome>;
  /** The most scenarios to keep. The forecast is exact while they all fit. Default 256. */
  readonly samples?: number;
}

/** F for any function, cut off at the target: exact over small supports, and otherwise sampled. */
export function generalForecast<Outcome>(
  instance: Instance<Outcome>,
  options: ForecastOptions<Outcome>,
): Forecast {
  const { random, seen = instance.objective.tracker(), samples = DEFAULT_SAMPLES } = options;
  checkRandomSource('random', random);
  checkCount('samples', samples);
  return new GeneralForecast(new Gains(problemOf(instance), random), seen, samples, random);
}

/** Starts forecasts for one policy, which then share their sampled outcomes. */
export class Forecaster<Outcome> {
  readonly gains: Gains<Outcome>;

  constructor(
    instance: Instance<Outcome>,
    readonly random: RandomSource,
    readonly samples: number = DEFAULT_SAMPLES,
  ) {
    checkRandomSource('random', random);
    checkCount('samples', samples);
    this.gains = new Gains(problemOf(instance), random.derive('panels'));
  }

  /** F cut off at the target, for where a guarantee rests on it. */
  cut(seen: Tracker<Outcome>): Forecast {
    return this.gains.problem.isCut ? this.general(seen) : this.fastest(seen);
  }

  /** The family's closed form if it has one, although that looks past the target. */
  fastest(seen: Tracker<Outcome>): Forecast {
    const { shortcuts, target } = this.gains.problem;
    return (
      shortcuts.forecast?.(seen) ??
      shortcuts.estimate?.(seen, this.estimateOptions(target, 1)) ??
      this.general(seen)
    );
  }

  /** What a round's list rests on, in a plan of so many rounds. Only for a family that has estimates. */
  estimate(
    history: History<Outcome>,
    rounds: number,
    { stopAt, effort = 1 }: Partial<Pick<EstimateOptions, 'stopAt' | 'effort'>> = {},
  ): Estimate {
    const { problem } = this.gains;
    const round = history.rounds.length;
    const opening = round === 0 ? Math.max(1, OPENING_EFFORT / rounds) : 1;
    // One with fewer samples than usual is for a race, which takes no more care anywhere.
    const care = this.samples < DEFAULT_SAMPLES ? 1 : effort * opening;
    const options = this.estimateOptions(goalOf(problem).aim(history), care, round);
    return problem.shortcuts.estimate?.(history.seen, { ...options, stopAt }) as Estimate;
  }

  /** Whether items that were chosen by `fastest` would have gained the same by `cut`. */
  isUncut(listing: Listing<Outcome>): boolean {
    const { isCut, shortcuts } = this.gains.problem;
    if (!isCut || shortcuts.forecast === undefined) return true;
    return staysClear(this.gains, listing, this.samples, this.random.derive('scouts').stream(0));
  }

  private estimateOptions(target: number, effort: number, round: number = -1): EstimateOptions {
    const random = this.random.derive('estimates').stream(round);
    return { target, random, effort: (effort * this.samples) / DEFAULT_SAMPLES };
  }

  private general(seen: Tracker<Outcome>): Forecast {
    return new GeneralForecast(this.gains, seen, this.samples, this.random);
  }
}

class GeneralForecast<Outcome> implements Forecast {
  private readonly scenarios: Scenarios<Outcome>;
  private readonly uncut: Forecast | undefined;

  constructor(
    private readonly gains: Gains<Outcome>,
    private readonly seen: Tracker<Outcome>,
    samples: number,
    random: RandomSource,
  ) {
    const { target, shortcuts } = gains.problem;
    const stream = random.derive('scenarios').stream(0);
    this.scenarios = new Scenarios(gains, seen, target, samples, stream);
    this.uncut = shortcuts.forecast?.(seen);
  }

  get value(): number {
    const { target } = this.gains.problem;
    const { open } = this.scenarios;
    return open.reduce((sum, { seen, weight }) => sum - weight * (target - seen.value), target);
  }

  gain(item: number): number {
    return this.gains.blended(this.scenarios.open, item);
  }

  gainBound(item: number): number {
    return this.uncut?.gain(item) ?? this.gains.bound(this.seen, item);
  }

  add(item: number): void {
    this.scenarios.add(item);
    this.uncut?.add(item);
  }
}
