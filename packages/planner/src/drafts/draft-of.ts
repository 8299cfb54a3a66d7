import type { Draft, History, Scenario } from '@subcover/types';
import type { Planner } from '../planner.js';
import { SampledDraft } from './sampled-draft.js';

/** Each gain is asked of every scenario, so there are as few as still see an item fail several times. */
const SCENARIOS = 32;

/** An empty draft after this history: the family's own, or else a sampled one, which is cut off at the target. */
export function draftOf<Outcome>(
  planner: Planner<Outcome>,
  { seen, tried }: History<Outcome>,
  worth?: Float64Array,
): Draft {
  const { problem } = planner;
  const own = problem.shortcuts.draft?.(seen, worth);
  if (own !== undefined) return own;
  const count = problem.isCertain(tried) ? 1 : SCENARIOS;
  return sampledDraft(
    planner,
    new Array<Scenario<Outcome>>(count).fill({ seen: seen.clone(), weight: 1 / count }),
  );
}

/** A draft whose scenarios start as these, which it leaves unchanged. Their weights sum to 1. */
export function sampledDraft<Outcome>(
  { forecaster: { gains, random }, meter }: Planner<Outcome>,
  starts: readonly Scenario<Outcome>[],
): Draft {
  const { steps, outcomes } = meter;
  return new SampledDraft(
    { gains, random: random.derive('drafts'), steps, outcomes, meter },
    starts,
  );
}
