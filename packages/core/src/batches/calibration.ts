// Split conformal prediction (Vovk, Gammerman and Shafer), with the scores pooled over folds.

import type { Instance, Policy, RandomSource } from '@subcover/types';
import { blockMeans } from '../evidence/blocks.js';
import { evidenceOf } from '../evidence/evidence-of.js';
import type { Fold } from '../evidence/evidence.js';
import { Forecaster } from '../forecast/forecast.js';
import { goalOf } from '../goal/goal-of.js';
import { LazyList } from '../running/lazy-list.js';
import { Simulator } from '../running/simulator.js';
import { historyOf } from '../state/history.js';
import { problemOf } from '../state/problem.js';
import { ROUNDING } from './cutter.js';
import { earlyBatch } from './early-batches.js';
import { LastBatch } from './last-batch.js';

const FOLDS = 5;

/** More held-out runs than this would hardly move the stretch. */
const MOST_RUNS = 500;

/** How much longer than the usual way down its list a last batch must be, to hold on new runs. */
export interface Calibration {
  readonly stretch: number;
  /** False if the runs are too few, or too many of them out of reach, to vouch for the confidence. */
  readonly isSupported: boolean;
}

export interface CalibrationOptions<Outcome> {
  /** Makes the policy in sequence mode, knowing no more than the instance that it is given. */
  readonly fit: (instance: Instance<Outcome>) => Policy<Outcome>;
  readonly confidence: number;
  readonly random: RandomSource;
}

/** What a held-out run would have needed. Infinite where no batch would have done. */
interface Need {
  readonly run: number;
  readonly stretch: number;
}

/**
 * With n held-out runs, the ⌈C(n + 1)⌉-th smallest of the stretches that they needed. Where they
 * are worth only k independent ones, it is the quantile at C(k + 1)/k.
 */
export function calibrate<Outcome>(
  instance: Instance<Outcome>,
  options: CalibrationOptions<Outcome>,
): Calibration {
  const evidence = evidenceOf(problemOf(instance));
  const folds = evidence.toJudge(FOLDS, options.random.derive('calibration'));
  const tries = new Int32Array(instance.items.length);
  const needs = folds.flatMap((fold) => needsOf(fold, options, tries));
  needs.sort((a, b) => a.stretch - b.stretch || 0);
  const { weights, blocks, independent = Infinity } = evidence.sureness(historyOf(instance), tries);
  const weightOf = ({ run }: Need): number => weights?.[run] ?? 1;
  const judged = folds.reduce((sum, { heldOut }) => sum + heldOut.length, 0);
  const worth = Math.min(
    needs.length * Math.min(1, independent / judged),
    worthByBlocks(needs, blocks),
  );
  const total = needs.reduce((sum, need) => sum + weightOf(need), 0);
  let wanted = options.confidence * (1 + 1 / worth) * total * (1 - ROUNDING);
  const finite = needs.filter(({ stretch }) => stretch < Infinity);
  const enough = finite.find((need) => (wanted -= weightOf(need)) <= 0);
  return { stretch: (enough ?? finite.at(-1))?.stretch ?? 0, isSupported: enough !== undefined };
}

/** How many independent runs would fix a quantile as well as these do, whose blocks go together. By their ranks. */
function worthByBlocks(sorted: readonly Need[], blocks: ArrayLike<number> | undefined): number {
  const ranks = Float64Array.from(sorted, ({ stretch }) =>
    sorted.findIndex((need) => need.stretch === stretch),
  );
  const byBlocks =
    blocks &&
    blockMeans(
      ranks,
      sorted.map(({ run }) => blocks[run]),
    );
  const byRuns = blockMeans(ranks, [...ranks.keys()]);
  return byBlocks?.variance && byRuns
    ? (sorted.length * byRuns.variance) / byBlocks.variance
    : Infinity;
}

/** For each held-out run that the early batches did not finish. Counts what was tried in `tries`. */
function needsOf<Outcome>(
  { instance, heldOut, worldOf }: Fold<Outcome>,
  { fit, confidence, random }: CalibrationOptions<Outcome>,
  tries: Int32Array,
): Need[] {
  const policy = fit(instance);
  const problem = problemOf(instance);
  const lastBatch = new LastBatch(new Forecaster(instance, random), confidence, { spent: 0 });
  const early = (policy.rounds ?? 1) - 1;
  let usualCost = 0;
  // The last round goes down its list, which shows how long a batch it would have taken.
  const probe: Policy<Outcome> = {
    ...policy,
    nextRound(history) {
      if (history.rounds.length < early) return earlyBatch(policy, history, random);
      const list = new LazyList(policy.nextRound(history).items);
      ({ usualCost } = lastBatch.head(history, list));
      return { items: list, stopAt: problem.target };
    },
  };
  const simulator = new Simulator(probe, { worlds: random });
  return heldOut.slice(0, MOST_RUNS / FOLDS).flatMap((run) => {
    const { rounds, seen, tried } = simulator.playIn(worldOf(run));
    for (const { item } of rounds.flat()) tries[item]++;
    if (!goalOf(problem).isMet(seen, tried)) return { run, stretch: Infinity };
    if (rounds.length <= early) return [];
    const cost = rounds[early].reduce((sum, { item }) => sum + problem.costs[item], 0);
    return { run, stretch: cost === 0 ? 0 : cost / Math.max(usualCost, problem.costUnit) };
  });
}
