import type { CoverageModel } from '../model/model.js';
import type { TableLayout } from '../reading.js';

/** What the reader of one format returns. */
export interface Parsed {
  readonly model: CoverageModel;
  readonly table?: TableLayout;
}
