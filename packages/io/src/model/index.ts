export { ModelBuilder, type BuilderOptions, type BuildOptions } from './builder.js';
export { elementChances } from './distribution.js';
export { IdIndex, nearestId } from './find-id.js';
export { modelInstance, type ModelInstanceOptions } from './instance.js';
export { LIMITS } from './limits.js';
export {
  itemKind,
  type CoverageData,
  type CoverageModel,
  type ItemKind,
  type RunLog,
  type RunsKind,
  type Target,
} from './model.js';
export { printable } from './printable.js';
export { withProbabilities, type ProbabilityOptions } from './probabilities.js';
export { modelTable } from './table.js';
export { isReachable, modelMaximum, parseTarget, resolveTarget } from './target.js';
