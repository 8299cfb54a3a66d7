import { DEFAULTS } from '../options.js';
import type { PolicySpec } from '../request/policy.js';
import type { Setup } from '../request/setup.js';

/**
 * The trials times the root of the steps of each. So a larger instance has both fewer trials and a
 * longer wait: three rounds get 200 on a graph of 25,000 edges, and 20 on one of 400,000.
 */
const ALLOWANCE = 500_000;

/** Whoever is in the middle of a run wants the next round more than a narrow interval. */
const ONCE_BEGUN = 1 / 4;

/** What else a trial does, in estimates: playing its rounds, and choosing a last batch. */
const WORTH = { playing: 0.02, batch: 8 };

/** The trials to afford where each round that a trial plans needs an estimate. With no `spec`, for any of the request's policies. */
export function estimatedTrials<Outcome>(
  setup: Setup<Outcome>,
  steps: number,
  spec: PolicySpec | undefined,
): number {
  const { problem, history, request, makers } = setup;
  const done = history.rounds.length;
  const estimatesOf = (rounds: number | null): number => {
    // A rough guess at the tries of a run that re-plans after each.
    if (rounds === null) return Math.sqrt(problem.costs.length);
    const later = Math.max(0, rounds - done - 1);
    return later * request.effort + (later > 0 && request.mode === 'batch' ? WORTH.batch : 0);
  };
  const planned = spec
    ? [spec.rounds]
    : makers.flatMap((maker) => [
        ...new Set(
          DEFAULTS.comparedRounds.map((asked) =>
            maker.roundsFor ? maker.roundsFor(asked) : asked,
          ),
        ),
      ]);
  const estimates = planned.reduce((sum: number, each) => sum + estimatesOf(each), WORTH.playing);
  return ((done > 0 ? ONCE_BEGUN : 1) * ALLOWANCE) / Math.sqrt(steps * estimates);
}
