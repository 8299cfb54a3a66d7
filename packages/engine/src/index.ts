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
export {
  DEFAULTS,
  POLICIES,
  type CommonOptions,
  type PolicyName,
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
export type { Reach } from './reach/reach.js';
export {
  compare,
  type ComparedPolicy,
  type CompareOptions,
  type CompareReport,
} from './reports/compare.js';
export { inspect, type FragileElement, type InspectReport } from './reports/inspect.js';
export { plan, type PlanOptions, type PlanReport } from './reports/plan.js';
export { modelWithSureItem, type SureItemOptions } from './setting/sure-item.js';
export type { Executor } from './work/executor.js';
