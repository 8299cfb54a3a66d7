import type { CoverageModel, RunLog } from '@subcover/model';
import { InputError, type Instance } from '@subcover/types';
import type { Setup } from '../../request/setup.js';

/** Ours that can do without knowing what a try costs beforehand. */
const WITH_LIMITS = ['tuned', 'rate'];

/** A stopped try covers no element, unless the instance itself says what it brings. */
export function limitsOf<Outcome>(
  own: Partial<Instance<Outcome>>,
  isAsked: boolean | undefined,
): Instance<unknown>['limits'] {
  if (isAsked === undefined) return own.limits;
  return isAsked ? (own.limits ?? { nothing: [] }) : undefined;
}

/**
 * The reader judged the log by its outcomes alone. But a problem that is slow for one solver is slow
 * for the next, and problems that are listed by family only look like a time series.
 */
export function logToSchedule({ log, costs }: CoverageModel): RunLog | undefined {
  if (log === undefined) return undefined;
  const isMostlyFull = 2 * log.runs.length > costs.length * log.runIds.length;
  return {
    ...log,
    ...(log.isOrderDetected && { order: 'none' }),
    ...(log.isDetected && isMostlyFull && { kind: 'together', isDetected: false }),
  };
}

/** Refuses what cannot go with limits. */
export function checkSchedule<Outcome>({ instance, evidence, request }: Setup<Outcome>): void {
  if (instance.limits === undefined) return;
  const refuse = (problem: string): never => {
    throw new InputError('--limits', problem);
  };
  if (!evidence.hasOwnCosts) {
    const lack = evidence.log ? 'each item costs the same in every run' : 'there is no log of runs';
    refuse(
      `limits are chosen from what each past try cost, and here ${lack}. Give a log with --run-column and --cost-column.`,
    );
  }
  if (request.mode === 'batch')
    refuse('a schedule is followed in order, and --mode batch tries all at once. Leave out one.');
  const other = request.policies.find(({ name, isOurs }) => isOurs && !WITH_LIMITS.includes(name));
  if (other)
    refuse(`--policy ${other.name} cannot choose them. Give one of ${WITH_LIMITS.join(', ')}.`);
}
