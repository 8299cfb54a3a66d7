// Released names that only subcover's own packages had a use for. They keep working.
import type { History, Instance, PastRuns, Tracker } from '@subcover/types';
import { evidenceOf } from './evidence/evidence-of.js';
import { goalOf } from './goal/goal-of.js';
import { Problem, problemOf } from './state/problem.js';

export { /** @deprecated */ checkSpelling } from '@subcover/types/internal';
export {
  /** @deprecated */ byJointScore,
  /** @deprecated */ byScore,
  /** @deprecated */ checkListed,
  /** @deprecated */ checkPolicyCall,
  /** @deprecated */ DEFAULT_CONFIDENCE,
  /** @deprecated */ FEWEST_RUNS,
  /** @deprecated */ foldsOf,
  /** @deprecated */ inMode,
  /** @deprecated */ LazyList,
  /** @deprecated */ Ledger,
  /** @deprecated */ lostCause,
  /** @deprecated */ memoized,
  /** @deprecated */ moneyLeft,
  /** @deprecated */ NO_DRAWS,
  /** @deprecated */ owed,
  /** @deprecated */ riskBounds,
  /** @deprecated */ roundOf,
  /** @deprecated */ statusFor,
  /** @deprecated */ StopRule,
  /** @deprecated */ usualRuns,
  /** @deprecated */ waitingItems,
  /** @deprecated */ wholeList,
  /** @deprecated */ worldsAfter,
  /** @deprecated */ type Fold,
  /** @deprecated */ type JointOptions,
  /** @deprecated */ type Meter,
} from './internal/index.js';

/** @deprecated */
export function aimOf<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): number {
  return goalOf(problem).aim(history);
}

/** @deprecated */
export function hasSucceeded<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  tried: ArrayLike<number>,
): boolean {
  return goalOf(problem).isMet(seen, tried);
}

/** @deprecated */
export function jointRuns<Outcome>(problem: Problem<Outcome>): PastRuns<Outcome> | undefined {
  return evidenceOf(problem).joint;
}

/** @deprecated */
export function sampledRuns<Outcome>(instance: Instance<Outcome>): PastRuns<Outcome> | undefined {
  const problem = problemOf(instance);
  return evidenceOf(problem).basis === 'held-out-runs' ? problem.runs : undefined;
}
