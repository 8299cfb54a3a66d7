import type { CoverageModel, RunLog } from '@subcover/model';
import type { TableLayout } from '../reading.js';
import type { Measured } from '../runs/runs.js';

/** The one element of a log that says only whether each try succeeded. */
export const FOUND = 'found';

/** What the reader of one format returns. */
export interface Parsed {
  readonly model: CoverageModel;
  readonly table?: TableLayout;
  /** The reader has applied `elementProbability` itself. */
  readonly hasElementProbability?: boolean;
  /** The runs, if the file has any. */
  readonly measured?: Measured;
  /** What the file itself says of its runs. */
  readonly storedKind?: Pick<RunLog, 'kind' | 'isDetected' | 'order'>;
  /** The runs are a benchmark's problems. Those are listed by family, which only looks like time. */
  readonly areRunsProblems?: boolean;
  /** For each item, the attempts that the file gives it. Where it gives none, 0 or nothing. */
  readonly attempts?: ArrayLike<number>;
}
