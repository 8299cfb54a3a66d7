import type { FileSource } from '@subcover/io';
import type { Observation } from '@subcover/types';

export type Rounds<Outcome> = readonly (readonly Observation<Outcome>[])[];

interface Warned {
  readonly warnings: readonly string[];
}

/** How the outcomes of one instance are written in files. */
export interface Notation<Outcome> {
  /** Reads an observations file. */
  read(source: FileSource): Promise<Warned & { rounds: Rounds<Outcome>; isUnfinished?: boolean }>;
  /** A try's members in such a file, all but its cost. */
  written(observation: Observation<Outcome>): Record<string, unknown>;
  /** Reads what a command wrote of one try. */
  readResult(
    source: FileSource,
    item: number,
  ): Promise<Warned & { observation: Observation<Outcome> }>;
  /** The outcome of a try of which it is known only whether it worked, if that settles it. */
  implied(item: number, hasWorked: boolean): { outcome: Outcome } | undefined;
}
