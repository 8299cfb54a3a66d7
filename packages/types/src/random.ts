/** A stream of uniform numbers in [0, 1). */
export type Random = () => number;

/** A family of independent streams. The same keys always lead to the same stream. */
export interface RandomSource {
  /** The start of the stream with this whole-number key. */
  stream(key: number): Random;
  /** An independent family, named by a word or a whole number. */
  derive(key: string | number): RandomSource;
}
