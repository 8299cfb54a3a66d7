import type { History, RandomSource, World } from '@subcover/types';
import { evidenceOf } from '../evidence/evidence-of.js';
import { worldsAfter } from '../evidence/worlds.js';
import type { Forecaster } from '../forecast/forecast.js';
import { goalOf } from '../goal/goal-of.js';
import type { LazyList } from '../running/lazy-list.js';
import { memoized } from '../state/memoized.js';
import type { Meter } from '../state/meter.js';
import type { Problem } from '../state/problem.js';
import { ExactOdds } from './exact-odds.js';
import { samplesFor, type Odds } from './odds.js';
import { PanelOdds } from './panel-odds.js';
import { Panel } from './panel.js';
import { WorldOdds } from './world-odds.js';

/** Without a panel every trial pays for its own samples, so later batches take this share of them. */
const LATER_SAMPLES = 0.3;

const ROUGH_SAMPLES = 1 / 8;

/** A chance within this of its goal has met it, and one that rises by less has not risen. */
export const ROUNDING = 1e-12;

/** The head of a list that gives a chance, or as much of it as the list can. */
export interface Cut {
  readonly items: readonly number[];
  readonly cost: number;
  /** The least that its chance is. */
  readonly chance: number;
  readonly isExact: boolean;
  /** What going down it costs on average, where that finishes the job. */
  readonly usualCost: number;
}

/** Cuts lists to the length that gives a chance: exactly where it can, and else by a sampled bound. */
export class Cutter<Outcome> {
  private readonly problem: Problem<Outcome>;
  private readonly samples: number;

  constructor(
    private readonly forecaster: Forecaster<Outcome>,
    confidence: number,
    private readonly meter: Meter,
    private readonly isRough: boolean,
  ) {
    this.problem = forecaster.gains.problem;
    this.samples = Math.ceil(samplesFor(confidence) * (isRough ? ROUGH_SAMPLES : 1));
  }

  /** Gives up, with a chance of 0, once the head costs `tooDear`. */
  cut(history: History<Outcome>, list: LazyList, goal: number, tooDear: number = Infinity): Cut {
    return this.byBestOdds(history, (odds) => this.along(odds, list, goal, tooDear));
  }

  /** The least that the whole list's chance is, or 1 as soon as it seems to be `nearlySure`. */
  chanceOf(history: History<Outcome>, list: LazyList, nearlySure: number): number {
    const along = (odds: Odds): number | undefined => {
      for (const item of list) {
        if (!odds.add(item)) return undefined;
        if (odds.estimate >= nearlySure) return 1;
      }
      return odds.bound;
    };
    return this.byBestOdds(history, along);
  }

  private byBestOdds<Result>(
    history: History<Outcome>,
    follow: (odds: Odds) => Result | undefined,
  ): Result {
    const exact =
      this.problem.isIndependent && !this.isRough
        ? follow(ExactOdds.from(this.forecaster.gains, history, this.meter))
        : undefined;
    // Sampled odds can follow any list.
    return (exact ?? follow(this.sampledOdds(history))) as Result;
  }

  private along(odds: Odds, list: LazyList, goal: number, tooDear: number): Cut | undefined {
    const isExact = odds instanceof ExactOdds;
    let [length, cost, weighted] = [0, 0, 0];
    let best = { length, cost, chance: 0, estimate: 0 };
    for (let item = list.at(0); item >= 0; item = list.at(length)) {
      cost += this.problem.costs[item];
      if (cost >= tooDear) return { items: [], cost, chance: 0, isExact, usualCost: cost };
      const before = odds.estimate;
      if (!odds.add(item)) return undefined;
      length++;
      weighted += cost * (odds.estimate - before);
      // Where samples are too few to vouch for the goal, only a longer batch is safe.
      const isWorthIt =
        odds.estimate > before + ROUNDING || odds.estimate >= goal || odds.estimate === 0;
      if (isWorthIt) best = { length, cost, chance: odds.bound, estimate: odds.estimate };
      if (odds.bound >= goal - ROUNDING) break;
    }
    const usualCost = best.estimate > 0 ? weighted / best.estimate : cost;
    return {
      items: list.head(best.length),
      cost: best.cost,
      chance: best.chance,
      isExact,
      usualCost,
    };
  }

  private sampledOdds(history: History<Outcome>): Odds {
    const { problem, meter, samples } = this;
    const { random } = this.forecaster;
    const { view } = problem;
    const evidence = evidenceOf(problem);
    const known = evidence.isByItem ? undefined : evidence.known(history, random.derive('gaps'));
    if (known !== undefined) {
      const weights = Float64Array.from(known, ({ weight }) => weight);
      return new WorldOdds(
        problem,
        history,
        meter,
        known.map(({ world }) => world),
        weights,
      );
    }
    if (evidence.isByItem && view?.elementsOf && (goalOf(problem).isFixed || !problem.isCut)) {
      const panels = panelsOf(problem)(random);
      const panel =
        panels.get(samples) ?? new Panel(problem, view, samples, random.derive('panel'));
      panels.set(samples, panel);
      return new PanelOdds(problem, history, meter, panel);
    }
    const draw = worldsAfter(problem, history);
    const source = random.derive('batches').derive(history.rounds.length);
    const length = Math.ceil(history.rounds.length === 0 ? samples : LATER_SAMPLES * samples);
    const worlds = Array.from({ length }, (_, sample): World<Outcome> =>
      draw(source.derive(sample)),
    );
    return new WorldOdds(problem, history, meter, worlds);
  }
}

/** Panels are dear to draw, and tuning makes many policies that can share one. */
const panelsOf = memoized<
  <Outcome>(problem: Problem<Outcome>) => (random: RandomSource) => Map<number, Panel<Outcome>>
>(() => memoized(() => new Map()));
