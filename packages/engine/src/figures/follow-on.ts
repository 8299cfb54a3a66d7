import type { Simulator } from '@subcover/core';
import { surenessOf } from '@subcover/core/internal';
import { pastRuns } from '@subcover/distributions';
import type { World } from '@subcover/types';
import type { TestRuns } from '../model/test-runs.js';
import type { Setup } from '../request/setup.js';
import { optionsFor, type Sample } from './figures.js';

/** Follows a plan on another log's runs, at that log's costs. An item that it lacks is drawn from the plan's own data. */
export function followOn<Outcome>(
  { outcomes, costs, order }: TestRuns<Outcome>,
  simulator: Simulator<Outcome>,
  { problem, worlds }: Setup<Outcome>,
): Sample {
  const runs = pastRuns(outcomes, { costs, order });
  const worldOf = (run: number): World<Outcome> => {
    const random = worlds.derive(run);
    const own = runs.world(run, random);
    const world = (item: number, attempt: number): Outcome =>
      runs.measured(item) > 0
        ? own(item, attempt)
        : problem.distribution(item).sample(random.derive(attempt).stream(item));
    const costOf = (item: number, attempt: number): number | undefined =>
      runs.measured(item) > 0 ? own.costOf?.(item, attempt) : undefined;
    return Object.assign(world, { costOf });
  };
  const trials = simulator.run(0, runs.count, worldOf);
  const tries = trials.tries?.map((count, item) => (runs.measured(item) > 0 ? count : 0));
  const sureness = surenessOf(runs, new Float64Array(runs.count).fill(1), tries);
  return { trials, options: optionsFor(sureness, [...outcomes.keys()]) };
}
