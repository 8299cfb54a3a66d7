export type { Interval } from './simulation/interval.js';
export {
  comparePolicies,
  simulate,
  type Comparison,
  type SimulateOptions,
} from './simulation/simulate.js';
export {
  pairedDifference,
  summarize,
  type CostSummary,
  type Summary,
} from './simulation/summarize.js';
