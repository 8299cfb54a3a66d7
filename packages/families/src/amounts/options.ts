import type { ProbabilityOptions } from '@subcover/model';

export interface AmountsOptions extends ProbabilityOptions {
  /** An element with no demand of its own needs this share of the amount in all the items. */
  readonly demandShare?: number;
  /** A demand that all the items together cannot meet is lowered to what they can, and not refused. */
  readonly lowerDemands?: boolean;
}
