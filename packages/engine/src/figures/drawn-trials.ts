import { summarize } from '@subcover/analysis';
import { mergeTrials, type Trials } from '@subcover/core';
import type { TunedSpec } from '../request/policy.js';
import { sizeOf } from '../request/setup.js';
import { Scheduler } from '../work/scheduler.js';
import { defaultTrials } from './trial-count.js';

/** On an instance of this size, a thousand trials take a second or so, and are worth cutting short. */
const SLOW_SIZE = 10_000;

/** These come first. They are enough for a 95th percentile, and tell how much costs vary. */
const PILOT = 200;

/** Nobody chooses differently for knowing a mean cost more closely than this share of it. */
const PRECISION = 0.01;

const ROUND_NUMBER = 50;

/** Plays one of a call's policies in drawn worlds. */
export type DrawnTrials = (tuned: TunedSpec) => Promise<Trials>;

/** Policies that are compared must meet the same worlds, so the first of them settles how many. */
export function drawnTrials<Outcome>(
  scheduler: Scheduler<Outcome>,
  tunings: readonly Promise<TunedSpec>[],
  asked: number | undefined,
): DrawnTrials {
  const { setup } = scheduler;
  const { problem, goal } = setup;
  const play = (tuned: TunedSpec, from: number, to: number): Promise<Trials> => {
    scheduler.expectTrials(to - from);
    return scheduler.trials(tuned, from, to);
  };
  const settle = async (): Promise<{ count: number; pilot?: Trials }> => {
    if (asked !== undefined) return { count: asked };
    const first = await tunings[0];
    const most = defaultTrials(
      setup,
      tunings.length === 1 && !problem.shortcuts.view ? first : undefined,
    );
    if (most <= PILOT || sizeOf(problem) < SLOW_SIZE || goal.ranksBy === 'value')
      return { count: most };
    const pilot = await play(first, 0, PILOT);
    return { count: Math.min(most, enoughAfter(pilot)), pilot };
  };

  let settled: ReturnType<typeof settle> | undefined;
  return async (tuned) => {
    const { count, pilot } = await (settled ??= settle());
    if (pilot === undefined || tuned !== (await tunings[0])) return play(tuned, 0, count);
    return mergeTrials([pilot, await play(tuned, PILOT, count)]);
  };
}

function enoughAfter(pilot: Trials): number {
  const { cost, successProbability } = summarize(pilot);
  // A chance of failure takes far more trials to measure than a cost does.
  if (successProbability < 1) return Infinity;
  const trials = PILOT * ((cost.high - cost.mean) / (PRECISION * cost.mean || 1)) ** 2;
  return Math.max(PILOT, ROUND_NUMBER * Math.ceil(trials / ROUND_NUMBER));
}
