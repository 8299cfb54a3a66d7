import type { Mode, RandomSource } from '@subcover/types';

export const DEFAULT_CONFIDENCE = 0.95;

/** What every policy with a limit on its rounds takes. */
export interface RoundOptions {
  /** The rounds in all. */
  readonly rounds: number;
  /** The policy's own randomness. It decides no outcome. */
  readonly random: RandomSource;
  /** Default `sequence`. */
  readonly mode?: Mode;
  /** In batch mode, the least chance of reaching the target. Default 0.95. */
  readonly confidence?: number;
}
