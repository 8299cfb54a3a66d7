import type { ProbabilityOptions } from '@subcover/model';

export interface CascadeOptions extends ProbabilityOptions {
  /** `in-degree`: an edge's chance is one over the number of edges into its head. Default: as given. */
  readonly edgeChances?: 'in-degree';
}
