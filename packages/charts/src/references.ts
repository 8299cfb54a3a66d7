import { adaptiveResults, policiesOf, type Comparison, type Interval } from './comparison.js';
import { isByValue, measureOf } from './goal.js';
import { BOUND_LOOK, lookOf, type Look } from './style.js';

/** A figure that does not depend on rounds, drawn as a level line. */
export interface Reference extends Interval {
  readonly name: string;
  readonly meaning: string;
  readonly look: Look;
}

export function referencesOf(comparison: Comparison): Reference[] {
  const policies = policiesOf(comparison.results);
  const references: Reference[] = adaptiveResults(comparison).map((result) => ({
    ...measureOf(comparison).of(result),
    name: result.policy,
    meaning: 're-plans after every item',
    look: {
      color: lookOf(result.policy, policies).color,
      dashes: lookOf(result.policy, policies).dashes ?? '3 3',
    },
  }));
  if (comparison.lowerBound === null || isByValue(comparison)) return references;
  const { value } = comparison.lowerBound;
  const meaning = 'the least that reaching the target can cost on average';
  return [
    ...references,
    { mean: value, low: value, high: value, name: 'lower bound', meaning, look: BOUND_LOOK },
  ];
}
