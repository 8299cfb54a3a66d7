// These were released from here, before the model had a package of its own.
export {
  /** @deprecated Import it from `@subcover/model`. */
  elementChances,
  /** @deprecated Import it from `@subcover/model`. */
  itemKind,
  /** @deprecated Import it from `@subcover/model`. */
  LIMITS,
  /** @deprecated Import it from `@subcover/model`. */
  ModelBuilder,
  /** @deprecated Import it from `@subcover/model`. */
  modelInstance,
  /** @deprecated Import it from `@subcover/model`. */
  modelMaximum,
  /** @deprecated Import it from `@subcover/model`. */
  resolveTarget,
  /** @deprecated Import it from `@subcover/model`. */
  withProbabilities,
  /** @deprecated Import it from `@subcover/model`. */
  type BuilderOptions,
  /** @deprecated Import it from `@subcover/model`. */
  type BuildOptions,
  /** @deprecated Import it from `@subcover/model`. */
  type CoverageData,
  /** @deprecated Import it from `@subcover/model`. */
  type CoverageModel,
  /** @deprecated Import it from `@subcover/model`. */
  type ItemKind,
  /** @deprecated Import it from `@subcover/model`. */
  type ModelInstanceOptions,
  /** @deprecated Import it from `@subcover/model`. */
  type ProbabilityOptions,
  /** @deprecated Import it from `@subcover/model`. */
  type RunLog,
  /** @deprecated Import it from `@subcover/model`. */
  type RunsKind,
  /** @deprecated Import it from `@subcover/model`. */
  type Target,
} from '@subcover/model';
export {
  /** @deprecated It serves subcover's own packages. */
  IdIndex,
  /** @deprecated It serves subcover's own packages. */
  isReachable,
  /** @deprecated It serves subcover's own packages. */
  modelTable,
  /** @deprecated It serves subcover's own packages. */
  nearestId,
  /** @deprecated It serves subcover's own packages. */
  parseTarget,
} from '@subcover/model/internal';
export {
  /** @deprecated It serves subcover's own packages. */
  printable,
} from '@subcover/types/internal';
