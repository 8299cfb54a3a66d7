import { historyOf, jointRuns, statusOf } from '@subcover/core';
import type { Planner } from '../planner.js';
import { throughout, type Tuning } from '../rules/rule.js';
import { Candidate, runUpTo, type Jobs } from './candidate.js';
import { baseline, methodsFor, type Method } from './methods.js';
import { neighboursOf } from './neighbours.js';
import { FEWEST_TRIALS } from './race.js';
import { isHeldOut } from './trials.js';
import { Tuner } from './tuner.js';

/** The steps that tuning may take at effort 1, on an instance of `ORDINARY_SIZE`. */
const WORK = 4e8;
const ORDINARY_SIZE = 3e4;
const CACHED_SIZE = 5e5;

/** The share of the work for a race among the best of each kind. */
const FINAL_SHARE = 0.15;

/** The race against the baseline has this share, of no less than the work at an effort of 1. */
const BASELINE_SHARE = 0.3;

/** A further method is tried only if the work would pay for this many of its trials. */
const TRIALS_TO_TRY = 100;

/** It is tuned only if it starts within this share of the best cost so far. */
const CLOSE = 0.1;

/** An instance is small if a trial takes at most this many steps. */
const SMALL_TRIAL = 8000;

/** A small instance races its first round's neighbours: so often, on so many trials each. */
const POLISH = { share: 0.8, moves: 6, trials: 300 };

/** Decides the tuning from the instance, the seed and the options alone. */
export function* searchTuning<Outcome>(planner: Planner<Outcome>): Jobs<Tuning> {
  const { instance, problem, options } = planner;
  const { rounds, effort = 1, baselineEffort = Math.max(1, effort) } = options;
  const start = historyOf(instance);
  if (statusOf({ instance, rounds }, start) !== 'plan') {
    return { strategy: throughout({ kind: 'forecast', pace: 1 }, rounds) };
  }
  if (problem.view && problem.isCertain(start.tried)) {
    const cover = new Candidate({ strategy: throughout({ kind: 'cover' }, rounds) }, 0);
    yield* runUpTo([cover], 0);
    return cover.tuning;
  }
  const usualWork = workFor(planner.meter.size);
  const tuner = new Tuner(planner, effort * usualWork, new Set());
  const best = yield* bestFor(tuner, rounds);
  const { tuning } = yield* againstBaseline(tuner, best, baselineEffort * usualWork);
  return { ...tuning, skipped: [...tuner.skipped] };
}

/** No effort is too low for this race. Only an instance can be too large. */
function* againstBaseline<Outcome>(
  tuner: Tuner<Outcome>,
  best: Candidate,
  work: number,
): Jobs<Candidate> {
  const published = baseline(tuner.planner.options.rounds);
  const guess = trialWorkOf(tuner.planner, published, best);
  if (FEWEST_TRIALS * guess > work) {
    tuner.skipped.add('the score baseline');
    return best;
  }
  const rival = yield* tuner.pilot(published, guess);
  yield* tuner.final([best, rival], 0);
  // Where its trials are slow, more of them are run only if the first few are in its favour.
  if (TRIALS_TO_TRY * guess > work && rival.over(best).mean > -CLOSE * best.meanCost) return best;
  // A candidate that was tuned in haste has to prove itself.
  const field = tuner.work < work ? [rival, best] : [best, rival];
  return yield* tuner.final(field, BASELINE_SHARE * work);
}

/** A larger instance is worth a longer wait, but its steps slow down once it outgrows the cache. */
function workFor(size: number): number {
  const patience = (size / ORDINARY_SIZE) ** 0.18;
  const slowness = Math.max(1, size / CACHED_SIZE) ** 0.55;
  return (WORK * patience) / slowness;
}

/** Tunes each method in turn, and races the best of each. */
function* bestFor<Outcome>(tuner: Tuner<Outcome>, rounds: number): Jobs<Candidate> {
  const { planner } = tuner;
  const [first, ...others] = methodsFor(planner, rounds);
  const holder = yield* tuned(
    tuner,
    first,
    yield* tuner.pilot(first.start, 20 * planner.meter.size),
  );
  const field = [holder];
  for (const method of others) {
    const guess = trialWorkOf(planner, method.start, holder);
    if (TRIALS_TO_TRY * guess > tuner.work) {
      if (method.name !== 'score') tuner.skipped.add(method.name);
      continue;
    }
    const start = yield* tuner.pilot(method.start, guess);
    const { mean, standardError } = start.over(holder);
    const isClose = mean - standardError < CLOSE * holder.meanCost;
    field.push(isClose || isSmall(holder) ? yield* tuned(tuner, method, start) : start);
  }

  const finalWork = FINAL_SHARE * tuner.work;
  const winner = yield* tuner.final(field, finalWork);
  if (!isSmall(winner) || isHeldOut(planner)) return winner;

  // A round more may be worth nothing here, so it must prove itself against a round fewer.
  const fewer =
    rounds > 1
      ? [yield* bestFor(new Tuner(planner, 0.4 * tuner.work, new Set()), Math.min(rounds - 1, 3))]
      : [];
  const starts = [winner];
  for (const { tuning } of fewer)
    starts.push(yield* tuner.enter({ ...holder.tuning, firstRound: tuning.firstRound }));
  // Different starts end in different local optima.
  const end = tuner.spent + POLISH.share * tuner.work;
  const polished: Candidate[] = [];
  for (const start of new Set([...starts, ...field])) {
    if (start.tuning.strategy.rounds === rounds) polished.push(yield* polish(tuner, start, end));
  }
  return yield* tuner.final([...polished, winner, ...fewer], 2 * finalWork);
}

function* tuned<Outcome>(
  tuner: Tuner<Outcome>,
  { name, steps }: Method,
  start: Candidate,
): Jobs<Candidate> {
  let best = start;
  for (const step of steps)
    best = yield* tuner.improve(best, { ...step, name: `${step.name} (${name})` });
  return best;
}

/** Moves to the best neighbour while there is one, and the tuner has not spent `end`. */
function* polish<Outcome>(tuner: Tuner<Outcome>, start: Candidate, end: number): Jobs<Candidate> {
  const { planner } = tuner;
  // A lone batch is chosen for its confidence, which a move would undo.
  if (planner.isBatch && start.tuning.strategy.rounds === 1 && !planner.hasBudget) return start;
  let best = start;
  for (let move = 0; move < POLISH.moves && isSmall(best); move++) {
    const neighbours = neighboursOf(planner, best.tuning).map((tuning) => new Candidate(tuning));
    const work = POLISH.trials * neighbours.length * (best.workPerTrial ?? Infinity);
    if (tuner.spent + work / 2 > end) break;
    const next = (yield* tuner.race([best, ...neighbours], work)) ?? best;
    if (next === best) break;
    best = next;
  }
  return best;
}

function isSmall({ workPerTrial = Infinity }: Candidate): boolean {
  return workPerTrial <= SMALL_TRIAL;
}

/** A guess from a candidate that has run. Lists from sampled scenarios are far slower than any other. */
function trialWorkOf<Outcome>(
  { meter, problem }: Planner<Outcome>,
  { first }: Tuning['strategy'],
  known: Candidate,
): number {
  const isSampled =
    first.kind === 'score' && !jointRuns(problem) && known.tuning.strategy.first.kind !== 'score';
  return isSampled ? (known.meanTries * meter.perSampledItem()) / 2 : (known.workPerTrial ?? 0);
}
