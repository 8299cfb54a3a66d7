import { zeros, type History, type Tracker, type World } from '@subcover/types';
import { evidenceOf } from '../evidence/evidence-of.js';
import type { Forecaster } from '../forecast/forecast.js';
import { GainQueue } from '../forecast/gain-queue.js';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import { memoized } from '../state/memoized.js';
import type { Meter } from '../state/meter.js';
import type { Problem } from '../state/problem.js';
import { Groups } from './groups.js';
import { maskReplays } from './mask-replay.js';
import { TrackerReplay, worldsOf, type Replay } from './replay.js';

/** After the first round, a list is made against at most this many of the most similar runs. */
const MOST_RUNS = 256;

/** Among many items it takes fewer, so that items times runs stay within this, but never under so many. */
const MOST_CELLS = 200_000;
const FEWEST_RUNS = 32;

/** Once old scores may be this many times too low, they are no use as bounds. */
const MOST_GROWTH = 1.5;

const BOUND_ROUNDING = 1e-9;

const RESTART_NOISE = 0.05;

export interface JointOptions {
  /** How much more the runs count that are like this one so far. 0 learns nothing. Default 2. */
  readonly sharpness?: number;
  /** The share of a score that comes from the items' own distributions. Default 0.1; exhaustive, 0. */
  readonly smoothing?: number;
  /** The reward for telling runs apart. Default 0; exhaustive, 1. */
  readonly splitting?: number;
  /** Above 0, each item's scores are off by a few percent, in another way for each number. */
  readonly restart?: number;
  readonly meter?: Meter;
}

/**
 * Items by the share of the deficit that they close per cost, over the past runs in which the round
 * would still be going. With a budget, by gain per cost. It ends when no such run is left.
 */
export function* byJointScore<Outcome>(
  forecaster: Forecaster<Outcome>,
  history: History<Outcome>,
  stopAt: number,
  options: JointOptions = {},
): Generator<number, void> {
  const { problem } = forecaster.gains;
  const { runs, valueUnit } = problem;
  if (runs === undefined) return;
  const goal = goalOf(problem);
  const isExhaustive = evidenceOf(problem).isComplete;
  const { smoothing = isExhaustive ? 0 : 0.1, splitting = Number(isExhaustive), meter } = options;
  const { seen, tried, rounds } = history;
  const weights = runs.weights(rounds.flat(), options.sharpness);
  const most = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, MOST_CELLS / problem.costs.length));
  let open = heaviest(weights, rounds.length === 0 || isExhaustive ? Infinity : most);

  const { worlds, replayFrom } = replaysOf(forecaster);
  const replay = replayFrom(seen);
  const forecast = smoothing > 0 ? forecaster.fastest(seen) : undefined;
  const groups = splitting > 0 ? new Groups(worlds, weights, open) : undefined;
  const stock = new Stock(problem, history);
  const useful = problem.usefulItems(seen, tried);
  const aim = goal.aim(history);
  const deficitAt = (value: number): number =>
    Math.max(valueUnit, aim - (goal.ranksBy === 'value' ? seen.value : value));

  const noise = options.restart
    ? forecaster.random.derive('restart').derive(options.restart)
    : undefined;
  const shares = zeros(Float64Array, weights.length);
  let [ownShare, allShares] = [0, 0];
  let queue: GainQueue | undefined;
  // Scores can rise as deficits shrink. Divided by the most that they can have risen, they fall.
  let growth = 1;
  const scoreOf = (item: number): number => {
    const attempt = stock.attemptsMade(item);
    if (meter)
      meter.spent +=
        10 + open.length * Math.max(groups ? 12 : 4, (replay.steps?.(item, attempt) ?? 0) / 2);
    return scoreWith(item, replay.gain(item, attempt, open, shares));
  };
  // No run gains more than the item ever brings, which spares most items a pass over the runs.
  const boundOf = (item: number): number => {
    const largest = groups ? undefined : problem.shortcuts.largestGain?.(seen, item);
    if (largest === undefined) return scoreOf(item);
    if (meter) meter.spent += 10;
    return scoreWith(item, largest * allShares * (1 + BOUND_ROUNDING));
  };
  const scoreWith = (item: number, joint: number): number => {
    const own = forecast ? ownShare * Math.min(forecast.gain(item), deficitAt(forecast.value)) : 0;
    const split = groups ? splitting * groups.splitOff(item) : 0;
    const luck = noise ? 1 + RESTART_NOISE * noise.stream(item)() : 1;
    return (luck * ((1 - smoothing) * joint + own + split) * valueUnit) / growth;
  };

  while (open.length > 0) {
    let [rise, going] = [1, 0];
    allShares = 0;
    for (const run of open) {
      const share = weights[run] / deficitAt(replay.values[run]);
      rise = Math.max(rise, share / shares[run]);
      shares[run] = share;
      allShares += share;
      going += weights[run];
    }
    // The fewer runs are left, the less they can say alone.
    const share = forecast ? (smoothing * Math.sqrt(going)) / deficitAt(forecast.value) : 0;
    growth *= share > ownShare ? Math.max(rise, share / ownShare) : rise;
    ownShare = share;
    if (growth > MOST_GROWTH) [queue, growth] = [undefined, 1];
    queue ??= new GainQueue(problem, useful, (item) => (stock.allows(item) ? boundOf(item) : 0));
    const item = stock.takeBest(queue, scoreOf);
    if (item < 0) return;
    yield item;

    const isOpen = (run: number): boolean => !problem.reaches(replay.values[run], stopAt);
    replay.add(item, stock.attemptsMade(item) - 1, open);
    forecast?.add(item);
    groups?.add(item, isOpen);
    open = open.filter(isOpen);
  }
}

function heaviest(weights: Float64Array, most: number): number[] {
  const runs: number[] = [];
  for (let run = 0; run < weights.length; run++) if (weights[run] > 0) runs.push(run);
  return runs.length <= most ? runs : runs.sort((a, b) => weights[b] - weights[a]).slice(0, most);
}

interface Replays<Outcome> {
  readonly worlds: readonly World<Outcome>[];
  readonly replayFrom: (seen: Tracker<Outcome>) => Replay;
}

const replaysByRandom = memoized(<Outcome>(problem: Problem<Outcome>) =>
  memoized((random: Forecaster<Outcome>['random']): Replays<Outcome> => {
    const worlds = problem.runs ? worldsOf(problem.runs, random.derive('gaps')) : [];
    const trackers = (seen: Tracker<Outcome>): Replay => new TrackerReplay(problem, worlds, seen);
    return { worlds, replayFrom: maskReplays(problem, worlds) ?? trackers };
  }),
);

function replaysOf<Outcome>({ gains, random }: Forecaster<Outcome>): Replays<Outcome> {
  return replaysByRandom(gains.problem)(random);
}
