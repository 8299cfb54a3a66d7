import type { Reach } from '@subcover/analysis';
import type { Basis, LogFacts } from '@subcover/core/internal';
import type { Mode } from '@subcover/types';
import type { Remarked, Remarks } from '../remarks.js';
import type { Setup } from '../request/setup.js';

/** How a log was taken. */
export interface LogSummary extends LogFacts {
  /** Whether the kind was told from the log, and not given. */
  readonly isDetected: boolean;
}

/** What the reports of `plan` and `compare` both say. */
export interface Summary extends Remarked {
  readonly version: 1;
  /** With the reachable target, or a budget and no target, this is the maximum. */
  readonly target: number;
  /** Whether a run is also done once no item that is left can add anything. */
  readonly reachable: boolean;
  readonly budget: number | null;
  readonly maxItems: number | null;
  readonly maximum: number;
  readonly mode: Mode;
  /** Null in sequence mode. */
  readonly confidence: number | null;
  readonly seed: string;
  readonly basis: Basis;
  readonly log: LogSummary | null;
  readonly reach: Reach;
}

export function summaryOf<Outcome>(setup: Setup<Outcome>, reach: Reach, remarks: Remarks): Summary {
  const { problem, goal, evidence, request } = setup;
  return {
    version: 1,
    target: problem.target,
    reachable: !goal.isFixed,
    budget: request.goal.budget ?? null,
    maxItems: request.goal.maxItems ?? null,
    maximum: problem.maximum,
    mode: request.mode,
    confidence: request.mode === 'batch' ? request.confidence : null,
    seed: request.seed,
    basis: evidence.basis,
    log: logOf(setup),
    reach,
    warnings: remarks.warnings,
    notes: remarks.notes,
  };
}

export function logOf<Outcome>({ evidence: { log }, request }: Setup<Outcome>): LogSummary | null {
  const isDetected = request.model?.data.log?.isDetected ?? false;
  return log ? { ...log, isDetected } : null;
}
