export interface Tuning {
  /** The share of the deficit that an early round leaves to later ones. */
  readonly leave: number;
}
export type TuningJob = Tuning;
export interface TuningResult {
  readonly total: number;
}
