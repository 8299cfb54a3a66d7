import { compare, DEFAULTS, type ComparedPolicy } from '@subcover/engine';
import { checkCount } from '@subcover/types';
import { checkKeys } from './checks.js';
import type { Items } from './items.js';
import { PLANNING_OPTIONS, prepare, type PlanningOptions } from './planning.js';

export interface SavingsOptions<Given> extends PlanningOptions<Given> {
  /** The numbers of rounds to compare, or the most of them. Default 3. */
  readonly rounds?: number | readonly number[];
}

/** `saving` is over the next fewer rounds, and so is `gain`, the value that a budget buys more. */
export type RoundSaving = Pick<
  ComparedPolicy,
  'rounds' | 'cost' | 'saving' | 'successProbability' | 'expectedValue' | 'gain'
>;

export interface Savings {
  readonly results: readonly RoundSaving[];
  readonly warnings: readonly string[];
}

/** What reaching the target costs with each number of rounds, and what each further round saves. */
export async function roundSavings<Given extends Items>(
  given: Given,
  options: SavingsOptions<Given> = {},
): Promise<Savings> {
  checkKeys('options', options, PLANNING_OPTIONS);
  const { model, request } = prepare(given, options);
  const { rounds: asked = DEFAULTS.rounds } = options;
  if (!Array.isArray(asked)) checkCount('rounds', asked as number);
  const rounds =
    typeof asked === 'number' ? Array.from({ length: asked }, (_, at) => at + 1) : asked;
  const { results, warnings } = await compare(model, {
    ...request,
    rounds,
    lowerBound: false,
    budgetCurve: false,
  });
  return {
    results: results.map(({ rounds, cost, saving, successProbability, expectedValue, gain }) => ({
      rounds,
      cost,
      saving,
      successProbability,
      ...(expectedValue && { expectedValue, gain }),
    })),
    warnings,
  };
}
