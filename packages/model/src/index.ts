export { ModelBuilder, type BuilderOptions, type BuildOptions } from './builder.js';
export { elementChances } from './distribution.js';
export type {
  Covered,
  Family,
  FamilyReading,
  SideSource,
  SideTable,
  Reported,
  StoredFamily,
} from './family.js';
export { modelInstance, modelItems, type ModelInstanceOptions } from './instance.js';
export { LIMITS } from './limits.js';
export {
  itemKind,
  type CoverageData,
  type CoverageModel,
  type FamilyData,
  type ItemKind,
  type RunLog,
  type RunsKind,
  type Target,
} from './model.js';
export { outcomeIfWorked } from './outcomes.js';
export { withProbabilities, type ProbabilityOptions } from './probabilities.js';
export { modelMaximum, resolveTarget } from './target.js';
