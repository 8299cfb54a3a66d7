export {
  /** @deprecated Import it from `@subcover/examples`. */
  randomExample,
  /** @deprecated Import it from `@subcover/examples`. */
  sensorExample,
  /** @deprecated Import it from `@subcover/examples`. */
  type Point,
  /** @deprecated Import it from `@subcover/examples`. */
  type RandomExampleOptions,
  /** @deprecated Import it from `@subcover/examples`. */
  type SensorExample,
  /** @deprecated Import it from `@subcover/examples`. */
  type SensorExampleOptions,
} from '@subcover/examples';
export type { Reach } from '@subcover/analysis';
export type { Basis } from '@subcover/core/internal';
export { modelWithSureItem, type SureItemOptions } from './model/sure-item.js';
export {
  DEFAULTS,
  type CommonOptions,
  type PolicyOptions,
  type Progress,
  type RunOptions,
} from './options.js';
export { checkPolicy, type PolicyCheckOptions } from './policies/check-policy.js';
export type { PolicyChoice } from './policies/list.js';
export type { PolicyContext, PolicyMaker, Tuned } from './policies/maker.js';
export { POLICIES, type PolicyName } from './policies/names.js';
export {
  preparePolicy,
  runTrials,
  type PreparedPolicy,
  type TrialRangeOptions,
} from './prepare.js';
export type { Advice } from './reports/advice.js';
export {
  compare,
  type ComparedPolicy,
  type CompareOptions,
  type CompareReport,
} from './reports/compare.js';
export type { BudgetPoint } from './reports/budget-curve.js';
export type { FragileElement } from './reports/contents.js';
export { inspect, type InspectOptions, type InspectReport } from './reports/inspect.js';
export type { ItemPurpose } from './reports/next-round.js';
export { plan, type PlanOptions, type PlanReport } from './reports/plan.js';
export type { LogSummary } from './reports/summary.js';

export type { Source } from './request/setup.js';
export type { Executor } from './work/executor.js';
