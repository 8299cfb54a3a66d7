// For subcover's own packages. Nothing here is promised to stay.
export { inMode } from '../batches/in-batches.js';
export { checkPolicyCall } from '../checks/options.js';
export { blockMeans } from '../evidence/blocks.js';
export { evidenceOf } from '../evidence/evidence-of.js';
export type {
  Basis,
  Evidence,
  Fold,
  LogFacts,
  Sureness,
  WeightedWorld,
} from '../evidence/evidence.js';
export { foldsOf } from '../evidence/folds.js';
export { findRate, isSearch, pastTries, type PastTry } from '../evidence/past-tries.js';
export { runWeights } from '../evidence/run-weights.js';
export { FEWEST_RUNS, usualRuns } from '../evidence/sample.js';
export { surenessOf } from '../evidence/sureness.js';
export { NO_DRAWS, worldsAfter } from '../evidence/worlds.js';
export { riskBounds } from '../forecast/risk-bounds.js';
export { goalOf } from '../goal/goal-of.js';
export type { Goal } from '../goal/goal.js';
export { allowedAfter, moneyLeft, owed, placesLeft, waitingItems } from '../goal/limits.js';
export { lostCause } from '../goal/lost-cause.js';
export { GOAL_OPTIONS } from '../goal/options.js';
export { limitedTry, outlasted } from '../goal/time-limits.js';
export { wantedItems } from '../goal/wanted.js';
export { DEFAULT_CONFIDENCE } from '../policies/options.js';
export { byScore } from '../policies/score.js';
export { checkListed, roundOf, StopRule, wholeList } from '../rules/round.js';
export { statusFor } from '../rules/status.js';
export { LazyList } from '../running/lazy-list.js';
export { byJointScore, type JointOptions } from '../runs/joint-score.js';
export { Ledger } from '../state/history.js';
export { memoized } from '../state/memoized.js';
export type { Meter } from '../state/meter.js';
export { stepsOf } from '../state/steps.js';
