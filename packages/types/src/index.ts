export {
  checkAmount,
  checkArray,
  checkCount,
  checkProbability,
  checkRandomSource,
} from './checks.js';
export type { Chance, Distribution, ElementChances, Observation } from './distribution.js';
export { InputError, LimitError, PolicyError, SubcoverError } from './errors.js';
export type { SubmodularFunction } from './function.js';
export type { Instance } from './instance.js';
export type { Item, ItemList } from './item.js';
export type { OptionDescription } from './option.js';
export type { OfferVisitor, Parts } from './parts.js';
export type { Estimate, EstimateOptions } from './estimate.js';
export type { History, Mode, Policy, Round, Status } from './policy.js';
export { copyOf, zeros } from './pool.js';
export type { Random, RandomSource } from './random.js';
export type {
  CoverageTable,
  CoverageView,
  Draft,
  Scenario,
  Shortcuts,
  SparseRows,
  TrackerSteps,
} from './shortcuts.js';
export type { Forecast } from './forecast.js';
export type { Tracker } from './tracker.js';
export type { PastRuns, RunsKind, SplitRuns, Timeline, World, Worlds } from './worlds.js';
