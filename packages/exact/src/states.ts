import type { History } from '@subcover/types';

/** Numbers for what has been seen, so that searches can merge paths that end alike. */
export interface States<Outcome> {
  /** The state after a history, or undefined if these numbers cannot express it. */
  locate(history: History<Outcome>): number | undefined;
  /** `outcome` is a position in the list of all the items' outcomes. */
  after(state: number, outcome: number): number;
  /** Exactly 0 once the target is reached. */
  deficit(state: number): number;
  /** A bit for each item that has an outcome that adds value. */
  useful(state: number): number;
}

/** The items' outcomes, end to end: item i has those from `starts[i]` up to `starts[i + 1]`. */
export interface OutcomeList<Outcome> {
  readonly starts: readonly number[];
  readonly outcomes: readonly Outcome[];
  /** What a tracker is told of each outcome's item. */
  readonly sources: readonly (number | undefined)[];
}
