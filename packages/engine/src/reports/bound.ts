import { lowerBounds, type LowerBound } from '@subcover/analysis';
import { randomSource } from '@subcover/distributions';
import type { Situation } from '../setting/situation.js';

export interface SolverOptions {
  /** Where the solver's WebAssembly file is served. Needed in a browser bundle, but not in Node. */
  readonly locateFile?: (file: string) => string;
}

export interface Bound {
  readonly best: LowerBound | null;
  readonly notes: readonly string[];
}

/** Every policy pays for the required items, so the bound is their cost and a bound on the rest. */
export async function boundOf(situation: Situation, solver: SolverOptions): Promise<Bound> {
  const { prepaid, owed, setting } = situation;
  const { best, notes } = await lowerBounds(prepaid, {
    ...solver,
    random: randomSource(setting.seed).derive('bounds'),
    confidence: setting.mode === 'batch' ? setting.confidence : undefined,
    effort: setting.effort,
  });
  if (best === null) return { best, notes };
  const { value, method, estimate } = best;
  const shifted = estimate && {
    estimate: {
      ...estimate,
      mean: estimate.mean + owed,
      low: estimate.low + owed,
      high: estimate.high + owed,
    },
  };
  return { best: { value: value + owed, method, ...shifted }, notes };
}
