import { historyOf, problemOf, type Problem } from '@subcover/core';
import { goalOf, owed } from '@subcover/core/internal';
import {
  checkProbability,
  checkRandomSource,
  InputError,
  type History,
  type Instance,
  type RandomSource,
} from '@subcover/types';
import type { Highs } from 'highs';
import { cheapestAmounts } from '../amounts/cheapest.js';
import { additiveParts, amountsProgram } from '../amounts/program.js';
import type { Estimate } from '../simulation/interval.js';
import { coveringProgram, headroom, keepPairs, type Task } from './covering.js';
import { hindsightBound, type Hindsight } from './hindsight.js';
import { leastChanceOfReach, type LeastChance } from './reach.js';
import { loadHighs } from './simplex.js';
import { solve } from './solve.js';
import type { SolverOptions } from './solver-options.js';
import { Worlds } from './worlds.js';

/** Visits to a pair at an effort of 1: about a second for each bound, and less for the chance. */
const WORK = { lp: 6e8, hindsight: 8e8, reach: 2e8 };

const NO_CHANCE = 'There is no lower bound: the target has little or no chance.';
const CUT_SHORT =
  'The linear program was cut short, so the lower bound is weaker than it could be.';

export interface BoundOptions<Outcome> extends SolverOptions {
  readonly random: RandomSource;
  /** Bounds what is still to be spent after this. Default: the beginning. */
  readonly history?: History<Outcome>;
  /**
   * Bounds every policy that succeeds at least this often, as in batch mode. Default: only those
   * that keep every chance of success, as all do in sequence mode.
   */
  readonly confidence?: number;
  /** Scales the limits on work. Default 1. */
  readonly effort?: number;
}

export interface LowerBound {
  /** No policy has a lower mean cost, counted over failed runs too. */
  readonly value: number;
  /** `lp` is over the chances of trying each item; `hindsight` knows the outcomes beforehand. */
  readonly method: 'lp' | 'hindsight';
  /** If the bound was sampled: its mean and 95% interval, whose lower end is `value`. */
  readonly estimate?: Estimate;
}

export interface Bounds {
  /** The largest of `all`, or null if there is none. */
  readonly best: LowerBound | null;
  readonly all: readonly LowerBound[];
  /** Sentences for the user, on what was cut short, skipped or assumed. */
  readonly notes: readonly string[];
}

/** Lower bounds on the mean cost of any policy, however many rounds it has, for coverage and for amounts. */
export async function lowerBounds<Outcome>(
  instance: Instance<Outcome>,
  options: BoundOptions<Outcome>,
): Promise<Bounds> {
  checkRandomSource('random', options?.random);
  const { random, confidence, effort = 1, history = historyOf(instance) } = options;
  checkProbability('confidence', confidence ?? 1);
  if (!(effort > 0 && effort < Infinity))
    throw new InputError('effort', 'give a finite number above 0.');
  const problem = problemOf(instance);
  const { seen, tried } = history;
  if (problem.reaches(seen.value)) return bounds([{ value: 0, method: 'lp' }], []);
  const obstacle = obstacleOf(problem);
  if (obstacle !== undefined) return bounds([], [`There is no lower bound: ${obstacle}.`]);
  const { view } = problem.shortcuts;
  if (view === undefined) return amountsBounds(problem, history, options);

  const needs = view.needs(seen);
  const task: Task = {
    costs: problem.costs,
    byItem: keepPairs(view.byItem, (item) => (element) => tried[item] === 0 && needs[element] > 0),
    weights: view.weights,
    needs,
    deficit: leastGain(problem, view.weights, problem.target - seen.value),
  };
  const reach =
    headroom(task).slack < 0
      ? { chance: 0, isProven: true }
      : leastChanceOfReach(problem, history, task, {
          random: random.derive('reach'),
          work: effort * WORK.reach,
        });
  if (reach.chance === 0) return bounds([], [NO_CHANCE]);

  const notes = reachNotes(reach);
  const highs = await highsOrNote(options, notes);
  const worlds = new Worlds(problem, view, seen, task);
  // Where nothing is left to chance, a policy that ever succeeds always does.
  const success =
    worlds.isCertain && confidence !== 0 ? 1 : Math.min(reach.chance, confidence ?? 1);
  // Every policy pays for the required items, so the bound is their cost and a bound on the rest.
  const prepaid = owed(problem, history);
  const lp = solve(highs, coveringProgram(task, success), effort * WORK.lp);
  const all: LowerBound[] = [{ value: lp.value + prepaid, method: 'lp' }];
  if (highs !== undefined && !lp.isOptimal) notes.push(CUT_SHORT);

  if (worlds.isCertain) return bounds(all, notes);
  const hindsight = hindsightBound(worlds, {
    highs,
    random: random.derive('hindsight').stream(0),
    work: effort * WORK.hindsight,
    reach: reach.chance,
    success: confidence === undefined ? undefined : success,
    rival: lp.value,
  });
  if (typeof hindsight === 'object')
    all.push({ ...raised(hindsight, prepaid), method: 'hindsight' });
  else {
    const cause =
      hindsight === 'too large' ? 'the instance is too large' : 'the target is too unlikely';
    notes.push(`The lower bound from hindsight was skipped, as ${cause}.`);
  }
  return bounds(all, notes);
}

async function amountsBounds<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  options: BoundOptions<Outcome>,
): Promise<Bounds> {
  const { random, confidence = 1, effort = 1 } = options;
  const parts = additiveParts(problem);
  if (parts === undefined)
    return bounds(
      [],
      ['There is no lower bound: it needs coverage or amounts, with known probabilities.'],
    );
  const sampling = { random: random.derive('reach'), work: effort * WORK.reach };
  const reach = leastChanceOfReach(problem, history, undefined, sampling);
  if (reach.chance === 0) return bounds([], [NO_CHANCE]);

  const notes = reachNotes(reach);
  const highs = await highsOrNote(options, notes);
  const prepaid = owed(problem, history);
  const sure =
    confidence > 0 ? await cheapestAmounts(problem.instance, history, options) : undefined;
  if (sure) return bounds([{ value: sure.lowerBound + prepaid, method: 'lp' }], notes);
  const goal = { aim: problem.target, success: Math.min(reach.chance, confidence) };
  const lp = solve(highs, amountsProgram(problem, parts, history, goal), effort * WORK.lp);
  if (highs !== undefined && !lp.isOptimal) notes.push(CUT_SHORT);
  return bounds([{ value: lp.value + prepaid, method: 'lp' }], notes);
}

function highsOrNote(options: SolverOptions, notes: string[]): Promise<Highs | undefined> {
  return loadHighs(options).catch((error: unknown) => {
    notes.push(
      `HiGHS did not load, so the lower bound is weaker than it could be (${String(error)}).`,
    );
    return undefined;
  });
}

function obstacleOf<Outcome>(problem: Problem<Outcome>): string | undefined {
  const { ranksBy, isFixed } = goalOf(problem);
  if (ranksBy === 'value') return 'it bounds cost, and this goal asks for value';
  if (!isFixed) return 'it needs a fixed target, and the reachable one differs from run to run';
  if (!problem.isIndependent)
    return 'it takes the items to be independent, and here they go together';
  return problem.hasRetries ? 'it takes each item to be tried at most once' : undefined;
}

function raised({ value, estimate }: Hindsight, by: number): Hindsight {
  if (estimate === undefined) return { value: value + by };
  const { mean, low, high, samples } = estimate;
  return {
    value: value + by,
    estimate: { mean: mean + by, low: low + by, high: high + by, samples },
  };
}

/** The least gain that meets a deficit: with whole weights, 4.5 takes 5. */
function leastGain<Outcome>(
  { tolerance, valueUnit }: Problem<Outcome>,
  weights: Float64Array,
  deficit: number,
): number {
  const least = deficit - tolerance;
  if (!weights.every((weight) => Number.isInteger(weight / valueUnit))) return least;
  return Math.max(least, Math.ceil(least / valueUnit) * valueUnit - tolerance);
}

function bounds(all: readonly LowerBound[], notes: readonly string[]): Bounds {
  // A tie goes to the first, whatever the rounding.
  const largest = Math.max(...all.map(({ value }) => value));
  const best = all.find(({ value }) => value >= largest * (1 - 1e-9)) ?? null;
  return { best, all, notes };
}

function reachNotes({ chance, isProven }: LeastChance): string[] {
  if (chance >= 0.995) return [];
  const percent = chance < 0.001 ? (100 * chance).toPrecision(1) : Math.floor(1000 * chance) / 10;
  return [
    `The target may be out of reach. The lower bound takes its chance to be ${percent}%` +
      `${isProven ? '' : ', a cautious estimate,'} and counts failed runs as free.`,
  ];
}
