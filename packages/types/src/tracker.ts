/** The value of a growing collection of outcomes. */
export interface Tracker<Outcome> {
  readonly value: number;
  /** What `add(outcome)` would add to the value. */
  gain(outcome: Outcome, item?: number): number;
  /** `item` is given if it may be tried again, for a family that counts an item only once. */
  add(outcome: Outcome, item?: number): void;
  clone(): Tracker<Outcome>;
  /** Equal for two trackers only if they have the same value and will always gain the same. */
  key?(): string;
}
