import type { RunsKind } from '@subcover/types';

export const ORDERS = ['none', 'time', 'auto'] as const;

export interface PastRunsOptions<Outcome> {
  /** Default `together`. */
  readonly kind?: RunsKind;
  /** `time`: the runs follow each other, the oldest first. `auto`: if they show drift or streaks. Default `none`. */
  readonly order?: (typeof ORDERS)[number];
  /** `costs[run][item]` is what that try cost. Default: the item's own cost. */
  readonly costs?: readonly (readonly (number | undefined)[])[];
  /** The outcome of a try that brings nothing. With it, an item that was seldom measured is never taken as sure. */
  readonly nothing?: Outcome;
  /** 0 for equal outcomes. Default: for lists, the elements that only one has; else 0 or 1. */
  readonly distance?: (first: Outcome, second: Outcome) => number;
}
