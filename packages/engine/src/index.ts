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
export type { Basis } from './figures/figures.js';
export { modelWithSureItem, type SureItemOptions } from './model/sure-item.js';
export {
  DEFAULTS,
  type CommonOptions,
  type PolicyOptions,
  type Progress,
  type RunOptions,
} from './options.js';
export {
  preparePolicy,
  runTrials,
  type PreparedPolicy,
  type TrialRangeOptions,
} from './prepare.js';
export {
  compare,
  type ComparedPolicy,
  type CompareOptions,
  type CompareReport,
} from './reports/compare.js';
export type { BudgetPoint } from './reports/budget-curve.js';
export {
  inspect,
  type FragileElement,
  type InspectOptions,
  type InspectReport,
} from './reports/inspect.js';
export type { ItemPurpose } from './reports/next-round.js';
export { plan, type PlanOptions, type PlanReport } from './reports/plan.js';
export type { LogSummary } from './reports/summary.js';
export { POLICIES, type PolicyName } from './request/policy.js';
export type { Source } from './request/setup.js';
export type { Executor } from './work/executor.js';
