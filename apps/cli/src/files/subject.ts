import type { CommonOptions, Source } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import type { Notation } from '../notation/notation.js';

/** What a command plans for: a model that was read from a file, or a module's instance. */
export interface Subject {
  readonly source: Source<unknown>;
  /** Absent for a module. */
  readonly model?: CoverageModel;
  readonly itemIds: readonly string[];
  readonly costs: Float64Array;
  readonly notation: Notation<unknown>;
  /** What the engine must be told besides. */
  readonly options?: Pick<CommonOptions, 'module' | 'attempts'>;
  /** Those of reading, which have been shown. */
  readonly warnings: readonly string[];
}
