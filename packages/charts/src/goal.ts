import { limitsText } from '@subcover/types/internal';
import type { Comparison, Figures, Interval } from './comparison.js';

/** The main figure: what a run costs, or under a budget the value that it gets. */
export interface Measure {
  readonly name: 'cost' | 'value';
  of(figures: Figures): Interval;
}

const COST: Measure = { name: 'cost', of: ({ cost }) => cost };
const VALUE: Measure = { name: 'value', of: ({ expectedValue, cost }) => expectedValue ?? cost };

export function isByValue(comparison: Comparison): boolean {
  return (
    limitsText(comparison) !== undefined &&
    comparison.results.every(({ expectedValue }) => expectedValue)
  );
}

export function measureOf(comparison: Comparison): Measure {
  return isByValue(comparison) ? VALUE : COST;
}

/** Under a budget with no target of its own, to fall short of the maximum is no failure. */
export function hasTarget(comparison: Comparison): boolean {
  const { target, maximum = target } = comparison;
  return !isByValue(comparison) || target < maximum;
}

export function targetName({ reachable }: Comparison): string {
  return reachable ? 'reachable target' : 'target';
}

/** Whether its cost should be marked as buying less than the target. */
export function oftenMisses(comparison: Comparison, { successProbability }: Figures): boolean {
  return !isByValue(comparison) && successProbability < 0.99;
}
