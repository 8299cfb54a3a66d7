import { memoized } from '../state/memoized.js';
import { Problem } from '../state/problem.js';
import { casesEvidence } from './cases.js';
import type { Evidence } from './evidence.js';
import { modelEvidence } from './model.js';
import { sampleEvidence } from './sample.js';
import { seriesEvidence } from './series.js';

/** The only place that reads whether an instance has a log, and of what kind. */
export const evidenceOf = memoized(<Outcome>(problem: Problem<Outcome>): Evidence<Outcome> => {
  const { runs } = problem;
  if (runs === undefined) return modelEvidence(problem);
  if (runs.kind === 'exhaustive') return casesEvidence(problem, runs);
  return runs.timeline
    ? seriesEvidence(problem, runs, runs.timeline)
    : sampleEvidence(problem, runs);
});
