/** The expected value of a growing list of untried items: the paper's F. */
export interface Forecast {
  readonly value: number;
  gain(item: number): number;
  /** Adding an item again stands for another attempt. */
  add(item: number): void;
  /** An upper bound on `gain(item)` that is cheaper to compute. */
  gainBound?(item: number): number;
  /** The steps that its changes have taken so far, where they take far more than a gain does. */
  readonly spent?: number;
}
