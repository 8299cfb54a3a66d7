import type { Draft, History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { SampledDraft } from './sampled-draft.js';

/** Twice as many scenarios save under 0.5% more on the benchmark. */
const SCENARIOS = 32;

/** An empty draft after this history: the family's own, or else a sampled one, which is cut off at the target. */
export function draftOf<Outcome>(
  { problem, forecaster, meter }: Planner<Outcome>,
  { seen, tried }: History<Outcome>,
  worth?: Float64Array,
): Draft {
  const own = problem.shortcuts.draft?.(seen, worth);
  if (own !== undefined) return own;
  const sampling = {
    gains: forecaster.gains,
    scenarios: problem.isCertain(tried) ? 1 : SCENARIOS,
    random: forecaster.random.derive('drafts'),
    steps: meter.steps,
    outcomes: meter.outcomes,
    meter,
  };
  return new SampledDraft(sampling, seen);
}
