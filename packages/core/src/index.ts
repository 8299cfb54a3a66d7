export { inBatches, type BatchOptions, type Fit } from './batches/in-batches.js';
export { byGainPerCost, completeList, type Worth } from './forecast/forecast-order.js';
export { Forecaster, generalForecast, type ForecastOptions } from './forecast/forecast.js';
export { GainQueue, type GainOf, type Prices } from './forecast/gain-queue.js';
export type { Reason } from './goal/goal.js';
export { Stock } from './goal/stock.js';
export { nonAdaptiveGreedy, type NonAdaptiveGreedyOptions } from './paper/non-adaptive-greedy.js';
export { reducePolicy, type ReducePolicyOptions } from './paper/r-round-adaptive.js';
export { reduce, type ReduceConstants, type ReduceOptions } from './paper/reduce.js';
export { select, type SelectConstants, type SelectOptions } from './paper/select.js';
export { greedyPolicy, type GreedyOptions } from './policies/greedy.js';
export type { RoundOptions } from './policies/options.js';
export { scorePolicy, stopValue, type ScoreOptions } from './policies/score.js';
export { reasonOf, statusOf } from './rules/status.js';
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
export { historyOf } from './state/history.js';
export { problemOf, type Problem } from './state/problem.js';
export { withSureItem, type SureItemOptions } from './state/with-sure-item.js';
export * from './deprecated.js';
