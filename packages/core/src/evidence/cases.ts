import type { PastRuns } from '@subcover/types';
import { Problem } from '../state/problem.js';
import type { Evidence } from './evidence.js';
import { wholeFold } from './folds.js';
import { modelEvidence } from './model.js';
import { hasOwnCosts, NO_DRAWS, weightedWorlds } from './worlds.js';

/** A list of cases, one of which is what will happen. */
export function casesEvidence<Outcome>(
  problem: Problem<Outcome>,
  cases: PastRuns<Outcome>,
): Evidence<Outcome> {
  return {
    ...modelEvidence(problem),
    log: { kind: cases.kind, runs: cases.count, order: 'none' },
    hasOwnCosts: hasOwnCosts(cases),
    joint: cases,
    isComplete: true,
    known: (history) => weightedWorlds(cases, history, NO_DRAWS),
    toTune: () => [wholeFold(problem.instance, cases, NO_DRAWS)],
  };
}
