export { checkAmount, checkCount, checkProbability } from './checks.js';
export type { Chance, Distribution, ElementChances } from './distribution.js';
export { InputError, LimitError, PolicyError, SubcoverError } from './errors.js';
export type { SubmodularFunction, Tracker } from './function.js';
export type { Instance, Item, ItemList } from './instance.js';
export type { History, Mode, Observation, Policy, Round, Status } from './policy.js';
export type { Random, RandomSource } from './random.js';
export type {
  CoverageTable,
  CoverageView,
  Forecast,
  Scenario,
  Shortcuts,
  SparseRows,
} from './shortcuts.js';
