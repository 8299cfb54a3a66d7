export {
  lowerBounds,
  type BoundOptions,
  type Bounds,
  type LowerBound,
} from './bounds/lower-bound.js';
export { paperBound, type PaperBoundOptions } from './bounds/paper-bound.js';
export { shortElements, type ShortElements } from './elements/elements.js';
export { needlessItems } from './elements/needless.js';
export { purposesOf, type Purpose } from './elements/purposes.js';
export { reachOf, NEGLIGIBLE_RISK, type Reach, type ReachOptions } from './simulation/reach.js';
export type { Estimate, Interval, IntervalOptions } from './simulation/interval.js';
export { /** @deprecated */ runWeights } from '@subcover/core/internal';
export {
  comparePolicies,
  simulate,
  type PairedSummary,
  type SimulateOptions,
} from './simulation/simulate.js';
export {
  costQuantiles,
  pairedDifference,
  summarize,
  tryProbabilities,
  type CostSummary,
  type Summary,
} from './simulation/summarize.js';
export * from '@subcover/exact';
