import type { CoverageData } from '@subcover/model';
import type { CoverageTable, Mode, Observation } from '@subcover/types';

/** An outcome in a model: the indexes of the elements covered. */
export type Covered = ArrayLike<number>;

export type Observed<Outcome> = readonly (readonly Observation<Outcome>[])[];

/** A model without its ids, which are dear to copy to a worker. */
export interface SharedModel {
  readonly data: CoverageData;
  readonly table?: CoverageTable;
}

/** What a run aims for, and what it must and may try. */
export interface Goal {
  /** Absent if none was given. */
  readonly target?: number;
  readonly reachable: boolean;
  readonly budget?: number;
  readonly required: readonly number[];
  readonly forbidden: readonly number[];
  /** For each item that does not state its own. */
  readonly attempts?: number;
}

/** A call's options, checked, with defaults filled in and ids looked up: all that a worker is started with. */
export interface Request<Outcome = unknown> {
  /** Where a worker gets the instance from. With neither, the work stays on the calling thread. */
  readonly model?: SharedModel;
  readonly module?: string;
  readonly goal: Goal;
  readonly observed: Observed<Outcome>;
  readonly seed: string;
  readonly mode: Mode;
  readonly confidence: number;
  readonly effort: number;
  /** Set for a side plan, whose race against the baseline is cut down with the rest of its tuning. */
  readonly baselineEffort?: number;
}

/** The request for one of several plans that are made only for their figures. */
export function withShareOfEffort<Outcome>(
  request: Request<Outcome>,
  share: number,
): Request<Outcome> {
  const baselineEffort = share * (request.baselineEffort ?? Math.max(1, request.effort));
  return { ...request, effort: share * request.effort, baselineEffort };
}
