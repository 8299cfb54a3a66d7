import { Forecaster, problemOf, type Problem, type RoundOptions } from '@subcover/core';
import {
  DEFAULT_CONFIDENCE,
  evidenceOf,
  goalOf,
  memoized,
  type Evidence,
  type Goal,
} from '@subcover/core/internal';
import type { History, Instance, Random } from '@subcover/types';
import { ResidualBuilder, type Residual } from './search/residual.js';
import { WorkMeter } from './work-meter.js';

export interface TunedOptions extends RoundOptions {
  /** Scales the work spent on finding a cheap plan. It counts steps, not seconds. Default 1. */
  readonly effort?: number;
  /** The same for the last race, against `score`. Default: the effort, but no less than 1. */
  readonly baselineEffort?: number;
  /** For sure items with no coverage view: a good set for the first round, which the search starts from. */
  readonly suggested?: readonly number[];
}

const builderOf = memoized(<Outcome>(problem: Problem<Outcome>) => new ResidualBuilder(problem));

/** What the rules share while they plan for one policy. */
export class Planner<Outcome> {
  readonly problem: Problem<Outcome>;
  readonly goal: Goal<Outcome>;
  readonly evidence: Evidence<Outcome>;
  readonly forecaster: Forecaster<Outcome>;
  readonly meter: WorkMeter<Outcome>;

  constructor(
    readonly instance: Instance<Outcome>,
    readonly options: TunedOptions,
    /** The scenarios behind a sampled list. Default: as many as `score` takes. */
    samples?: number,
  ) {
    this.problem = problemOf(instance);
    this.goal = goalOf(this.problem);
    this.evidence = evidenceOf(this.problem);
    this.forecaster = new Forecaster(instance, options.random, samples);
    this.meter = new WorkMeter(this.problem, this.forecaster.samples);
  }

  get isBatch(): boolean {
    return this.options.mode === 'batch';
  }

  get seeksValue(): boolean {
    return this.goal.ranksBy === 'value';
  }

  get confidence(): number {
    return this.options.confidence ?? DEFAULT_CONFIDENCE;
  }

  streamFor(history: History<Outcome>): Random {
    return this.options.random.stream(history.rounds.length);
  }

  /** Only for an instance with a coverage view. */
  residual(history: History<Outcome>, keepAll: boolean = false): Residual {
    const residual = builderOf(this.problem).build(history, this.forecaster.gains, keepAll);
    this.meter.chargeResidual(residual);
    return residual;
  }
}
