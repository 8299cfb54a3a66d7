export { inBatches, inMode, type BatchOptions, type Fit } from './batches/in-batches.js';
export { checkPolicyCall } from './checks/options.js';
export { checkSpelling } from '@subcover/types/internal';
export { byGainPerCost, completeList, type Worth } from './forecast/forecast-order.js';
export { Forecaster, generalForecast, type ForecastOptions } from './forecast/forecast.js';
export { GainQueue, type GainOf, type Prices } from './forecast/gain-queue.js';
export { riskBounds } from './forecast/risk-bounds.js';
export { nonAdaptiveGreedy, type NonAdaptiveGreedyOptions } from './paper/non-adaptive-greedy.js';
export { reducePolicy, type ReducePolicyOptions } from './paper/r-round-adaptive.js';
export { reduce, type ReduceConstants, type ReduceOptions } from './paper/reduce.js';
export { select, type SelectConstants, type SelectOptions } from './paper/select.js';
export { greedyPolicy, type GreedyOptions } from './policies/greedy.js';
export { DEFAULT_CONFIDENCE, type RoundOptions } from './policies/options.js';
export { byScore, scorePolicy, stopValue, type ScoreOptions } from './policies/score.js';
export { lostCause } from './rules/lost-cause.js';
export { checkListed, roundOf, StopRule, wholeList } from './rules/round.js';
export { aimOf, hasSucceeded, reasonOf, statusFor, statusOf, type Reason } from './rules/status.js';
export { LazyList } from './running/lazy-list.js';
export {
  Run,
  type FinishOptions,
  type Result,
  type ResumeOptions,
  type Step,
  type TryItem,
} from './running/run.js';
export { Simulator, type SimulatorOptions } from './running/simulator.js';
export { mergeTrials, type Trials } from './running/trials.js';
export { FEWEST_RUNS, foldsOf, sampledRuns, usualRuns, type Fold } from './runs/folds.js';
export { byJointScore, jointRuns, type JointOptions } from './runs/joint-score.js';
export { historyOf, Ledger } from './state/history.js';
export { memoized } from './state/memoized.js';
export type { Meter } from './state/meter.js';
export { problemOf, type Problem } from './state/problem.js';
export { moneyLeft, owed, Stock, waitingItems } from './state/stock.js';
export { withSureItem, type SureItemOptions } from './state/with-sure-item.js';
export { NO_DRAWS, worldsAfter } from './state/worlds.js';
