import { rough } from '@subcover/types/internal';
import type { Comparison } from './comparison.js';

/** What figures rest on. The documents of `plan` and `compare` both have these fields. */
export interface Evidence extends Pick<Comparison, 'basis' | 'log' | 'trials'> {
  /** Whether every outcome was worked out. */
  readonly exact?: boolean;
}

export const TOO_FEW_RUNS =
  'The log has too few runs to hold any out, so these figures come from the very runs that made the plan, and new runs may do worse.';

export function evidenceOf(comparison: Comparison): Evidence {
  const { results } = comparison;
  return { ...comparison, exact: results.length > 0 && results.every(({ exact }) => exact) };
}

/** What a share of runs is a share of, in the singular. */
export function caseName({ basis, log, exact }: Evidence): string {
  if (basis === 'too-few-runs' && log?.kind === 'together') return 'logged run';
  if (exact) return 'case';
  return basis === 'held-out-runs' ? 'held-out run' : 'trial';
}

/** Where the figures come from, in a plain sentence. */
export function plainBasis({ basis, log, trials, exact }: Evidence): string {
  if (basis === 'too-few-runs') return TOO_FEW_RUNS;
  const runs = log ? `the log’s ${rough(log.runs)} runs` : 'the log’s runs';
  if (exact) {
    if (log?.kind === 'exhaustive')
      return `The figures are exact, if one of ${runs} is what will happen.`;
    return log
      ? `The figures are exact, if the items do as they did in ${runs}.`
      : 'The figures are exact, for the chances that were given.';
  }
  if (basis === 'held-out-runs')
    return `The figures come from ${runs}, held out: each was followed by a plan that was made without it.`;
  const simulated = `${rough(trials)} simulated ${trials === 1 ? 'run' : 'runs'}`;
  return `The figures come from ${simulated}, drawn from ${log ? runs : 'the chances that were given'}.`;
}
