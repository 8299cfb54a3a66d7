import { byGainPerCost, Forecaster, Stock } from '@subcover/core';
import { memoized, stepsOf } from '@subcover/core/internal';
import type { Setup } from '../request/setup.js';

/** An item's expected gain is a sum over at most this many of its outcomes. */
const MOST_OUTCOMES = 64;

/** A family's own blend of scenarios is about this many times as quick as asking each. */
const BLENDING = 8;

/**
 * The steps that a trial takes if its lists rest on sampled scenarios, as those of `score` do. One
 * greedy run shows how many gains a list needs, and each scenario needs them again.
 */
export const sampledTrialWork = memoized(<Outcome>(setup: Setup<Outcome>): number => {
  const { instance, problem, history, random } = setup;
  const { gains, samples } = new Forecaster(instance, random);
  const { shortcuts } = problem;
  const seen = history.seen.clone();
  const draws = random.derive('trial work').stream(0);
  let [weighed, added] = [0, 0];
  const run = {
    value: 0,
    gain(item: number): number {
      weighed += shortcuts.expectedGain ? 1 : (gains.support(item)?.length ?? MOST_OUTCOMES);
      return gains.expected(seen, item);
    },
    add: (item: number) => problem.imagine(seen, item, draws),
  };
  const list = byGainPerCost(problem, new Stock(problem, history), run, [...problem.costs.keys()]);
  while (!problem.reaches(seen.value) && !list.next().done) added++;

  const { gain, clone } = stepsOf(problem);
  return samples * (clone + gain * (added + weighed / (shortcuts.blendedGain ? BLENDING : 1)));
});
