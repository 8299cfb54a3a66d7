import type { CommonOptions, Source } from '@subcover/engine';
import type { InstanceReading, ObservedRounds } from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import type { Notation, Rounds } from '../notation/notation.js';

/** What a command plans for: a model that was read from a file, or a module's instance. */
export interface Subject {
  readonly source: Source<unknown>;
  /** Absent for a module. */
  readonly model?: CoverageModel;
  readonly reading: Pick<InstanceReading, 'format' | 'table' | 'notes'>;
  readonly itemIds: readonly string[];
  readonly costs: Float64Array;
  readonly notation: Notation<unknown>;
  /** The model that its sheets are written from, and its rounds as that model's. */
  sheets(): { readonly model: CoverageModel; recorded(rounds: Rounds<unknown>): ObservedRounds };
  /** What the engine must be told besides. */
  readonly options?: Pick<CommonOptions, 'module' | 'attempts'>;
  /** Those of reading, which have been shown. */
  readonly warnings: readonly string[];
}
