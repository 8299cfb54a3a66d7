import { historyOf, statusOf } from '@subcover/core';
import { exactStrategy } from '../exact/strategy.js';
import type { Planner } from '../planner.js';
import { throughout, type Rule, type Strategy, type Tuning } from '../rules/rule.js';
import { isExact, racingSamplesOf, sizeToTune, usualWorkOf } from './allowance.js';
import { Candidate, runUpTo, type Jobs } from './candidate.js';
import { baseline, methodsFor } from './methods.js';
import type { Method } from './method.js';
import { neighboursOf } from './neighbours.js';
import { outright } from './outright.js';
import { FEWEST_TRIALS } from './race.js';
import { Tuner } from './tuner.js';

/** The share of the work for a race among the best of each kind. */
const FINAL_SHARE = 0.2;

/**
 * The race against the baseline has this share, of no less than the work at an effort of 1. Its
 * first few trials are run even if they take the larger share.
 */
const BASELINE = { share: 0.5, mostShare: 4 };

/** Before any has run, a trial is taken to read the instance this many times. */
const PASSES_PER_TRIAL = 20;

/** A further method is tried only if the work would pay for this many of its trials. */
const TRIALS_TO_TRY = 40;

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
  if (problem.isCertain(start.tried))
    return (yield* opened(throughout({ kind: 'cover' }, rounds), 0)).tuning;
  const exact = exactStrategy(planner);
  if (exact?.first.kind === 'exact' && !exact.first.items)
    return { strategy: exact, skipped: [], isOptimal: true };
  const usualWork = usualWorkOf(planner);
  const mostWork = BASELINE.mostShare * Math.max(effort, baselineEffort) * usualWork;
  if (FEWEST_TRIALS * PASSES_PER_TRIAL * sizeToTune(planner) > mostWork) {
    // Trials would tell nothing that could be acted on.
    const [first, ...others] = methodsFor(planner, rounds);
    const skipped = [...first.steps, ...others].map(({ name }) => name);
    // Outside coverage, one trial tells how many the forecast can afford.
    const only = yield* opened(first.start, problem.view || problem.shortcuts.estimate ? 0 : 1);
    return { ...only.tuning, trialWork: realTrialWork(planner, only), skipped, isRaced: false };
  }
  const tuner = new Tuner(planner, effort * usualWork, new Set());
  let best = yield* bestFor(tuner, rounds);
  for (const tuning of [exact && { strategy: exact }, outright(planner, best)]) {
    if (tuning)
      best = yield* tuner.final([yield* tuner.enter(tuning), best], FINAL_SHARE * tuner.work);
  }
  const winner = yield* againstBaseline(tuner, best, baselineEffort * usualWork);
  return {
    ...winner.tuning,
    trialWork: realTrialWork(planner, winner),
    skipped: [...tuner.skipped],
    isRaced: !tuner.skipped.has('score'),
  };
}

/** Races make paced lists from fewer scenarios, and batches roughly. */
function realTrialWork<Outcome>(
  { problem, forecaster, isBatch }: Planner<Outcome>,
  { tuning, workPerTrial }: Candidate,
): number | undefined {
  const { middle, last } = tuning.strategy;
  const isSampled = ({ kind }: Rule): boolean =>
    kind === 'score' || (kind === 'forecast' && !problem.shortcuts.forecast);
  const isRougher = isBatch || isSampled(middle) || isSampled(last);
  return (
    workPerTrial && workPerTrial * (isRougher ? forecaster.samples / racingSamplesOf(problem) : 1)
  );
}

/** The strategy with its first round planned, and so many trials run. */
function* opened(strategy: Strategy, trials: number): Jobs<Candidate> {
  const candidate = new Candidate({ strategy }, 0);
  yield* runUpTo([candidate], trials);
  return candidate;
}

/** No effort is too low for this race. Only an instance can be too large. */
function* againstBaseline<Outcome>(
  tuner: Tuner<Outcome>,
  best: Candidate,
  work: number,
): Jobs<Candidate> {
  const published = baseline(tuner.planner.options.rounds);
  const guess = trialWorkOf(tuner.planner, published, best);
  if (FEWEST_TRIALS * guess > BASELINE.mostShare * work) {
    tuner.skipped.add('score');
    return best;
  }
  const rival = yield* tuner.pilot(published, guess);
  yield* tuner.final([best, rival], 0);
  // Where its trials are slow, more of them are run only if the first few are in its favour.
  if (TRIALS_TO_TRY * guess > work && rival.over(best).mean > -CLOSE * best.meanCost) return best;
  // A candidate that was tuned in haste has to prove itself.
  const field = tuner.work < work ? [rival, best] : [best, rival];
  return yield* tuner.final(field, BASELINE.share * work);
}

/** Tunes the methods that start well, the best first, and races the best of each. */
function* bestFor<Outcome>(tuner: Tuner<Outcome>, rounds: number): Jobs<Candidate> {
  const { planner } = tuner;
  const finalWork = FINAL_SHARE * tuner.work;
  const starts = yield* startsOf(tuner, methodsFor(planner, rounds));
  const leader = yield* tuner.final([...starts.keys()], finalWork);
  const field: Candidate[] = [];
  for (const start of new Set([leader, ...starts.keys()])) {
    const { mean, standardError } = start.over(field[0] ?? start);

    const isClose = mean - standardError <= CLOSE * leader.meanCost || isExact(planner);
    field.push(isClose ? yield* tuned(tuner, starts.get(start) as Method, start) : start);
  }

  const winner = yield* tuner.final(field, finalWork);
  if (!isSmall(winner) || planner.evidence.isTunedHeldOut) return winner;

  // Different starts end in different local optima.
  const end = tuner.spent + POLISH.share * tuner.work;
  const polished: Candidate[] = [];
  for (const start of new Set([winner, ...field])) polished.push(yield* polish(tuner, start, end));
  return yield* tuner.final([...polished, winner], 2 * finalWork);
}

/** Each method's start, with a few trials run. The first is there whatever the work. */
function* startsOf<Outcome>(
  tuner: Tuner<Outcome>,
  [first, ...others]: readonly Method[],
): Jobs<Map<Candidate, Method>> {
  const known = yield* startOf(tuner, first, PASSES_PER_TRIAL * tuner.planner.meter.size);
  const starts = new Map([[known, first]]);
  for (const method of others) {
    const guess = trialWorkOf(tuner.planner, method.start, known);
    const isAffordable = TRIALS_TO_TRY * guess <= tuner.work;
    if (isAffordable) starts.set(yield* startOf(tuner, method, guess), method);
    // The baseline has a race of its own.
    if (!isAffordable && method.name !== 'score') tuner.skipped.add(method.name);
  }
  return starts;
}

function* startOf<Outcome>(
  tuner: Tuner<Outcome>,
  { start, otherStarts = [] }: Method,
  guessedWork: number,
): Jobs<Candidate> {
  const field = [yield* tuner.pilot(start, guessedWork)];
  const work = field[0].workPerTrial ?? guessedWork;
  if (FEWEST_TRIALS * otherStarts.length * work > tuner.work) return field[0];
  for (const other of otherStarts) field.push(yield* tuner.pilot(other, work));
  return yield* tuner.final(field, FINAL_SHARE * tuner.work);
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
  if (planner.isBatch && start.tuning.strategy.rounds === 1 && !planner.seeksValue) return start;
  let best = start;
  for (let move = 0; move < POLISH.moves && isSmall(best); move++) {
    const neighbours = neighboursOf(planner, best.tuning).map((tuning) => new Candidate(tuning));
    const work = POLISH.trials * neighbours.length * (best.workPerTrial ?? Infinity);
    if (tuner.spent + work / 2 > end) break;
    const next = (yield* tuner.race([best, ...neighbours], { work })) ?? best;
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
  { meter, problem, evidence }: Planner<Outcome>,
  { first }: Strategy,
  known: Candidate,
): number {
  const hasScenarios = !evidence.joint && !problem.shortcuts.estimate;
  const isSampled =
    first.kind === 'score' && hasScenarios && known.tuning.strategy.first.kind !== 'score';
  return isSampled
    ? (known.meanTries * meter.perSampledItem(racingSamplesOf(problem))) / 2
    : (known.workPerTrial ?? 0);
}
