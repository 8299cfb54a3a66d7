import { GOAL_OPTIONS } from '@subcover/core/internal';
import type { CoverageData } from '@subcover/model';
import type { CoverageTable, Instance, Mode, Observation } from '@subcover/types';

export type Observed<Outcome> = readonly (readonly Observation<Outcome>[])[];

/** A model without its ids, which are dear to copy to a worker. */
export interface SharedModel {
  readonly data: CoverageData;
  readonly table?: CoverageTable;
}

/** The fields of an instance that state its goal. */
export type GoalFields = Pick<Instance<unknown>, (typeof GOAL_OPTIONS)[number]>;

/** What the call says of the items' attempts. */
export interface AttemptLimits {
  readonly forbidden: readonly number[];
  /** For each item that does not state its own. */
  readonly attempts?: number;
}

/** A call's options, checked, with defaults filled in and ids looked up: all that a worker is started with. */
export interface Request<Outcome = unknown> extends AttemptLimits {
  /** Where a worker gets the instance from. With neither, the work stays on the calling thread. */
  readonly model?: SharedModel;
  readonly module?: string;
  /** The policies' names. One that is not ours has its module, if it has told it. */
  readonly policies: readonly {
    readonly name: string;
    readonly isOurs: boolean;
    readonly module?: string;
  }[];
  readonly goal: GoalFields;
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
