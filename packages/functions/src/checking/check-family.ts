import { checkCount, InputError, type Instance, type Random, type Tracker } from '@subcover/types';
import { findViolation } from './find-violation.js';
import { ConformanceError, Judge } from './judge.js';
import { DEFAULT_SEED, type CheckOptions } from './options.js';
import { checkShortcuts } from './shortcut-checks.js';
import { Situation, type Try } from './situation.js';
import { checkClones, checkGains, checkKeys } from './tracker-checks.js';

export interface FamilyCheckOptions extends CheckOptions {
  /** How many random moments of a run to check. Default 50. */
  readonly runs?: number;
}

/**
 * Holds a function to its contract on a small instance: the laws, its trackers, their clones and
 * keys, and each shortcut against brute force. Throws a `ConformanceError` at the first fault.
 */
export function checkFamily<Outcome>(
  { objective, items: list }: Instance<Outcome>,
  { randomSource, seed = DEFAULT_SEED, runs = 50 }: FamilyCheckOptions,
): void {
  checkCount('runs', runs);
  const items = Array.from({ length: list.length }, (_, at) => list.at(at) ?? []).flat();
  if (items.length === 0) throw new InputError('items', 'there are none. Give a few.');
  const draw = (random: Random): Try<Outcome> => {
    const item = Math.floor(random() * items.length);
    return { item, outcome: items[item].distribution.sample(random) };
  };
  const valueOf = (tries: readonly Try<Outcome>[]): number => {
    const seen = objective.tracker();
    for (const { outcome, item } of tries) seen.add(outcome, item);
    return seen.value;
  };
  const search = { randomSource, seed, lists: runs };
  const violation = objective.needsItems
    ? findViolation(valueOf, { ...search, outcomes: draw })
    : findViolation(objective, { ...search, outcomes: (random) => draw(random).outcome });
  if (violation !== undefined) throw new ConformanceError(violation.message);
  new Judge(seed).atLeast('smallestGain', objective.smallestGain, 0);

  const shortcuts = objective.shortcuts?.(list);
  const source = randomSource(seed).derive('situations');
  const byKey = new Map<string, Tracker<Outcome>>();
  for (let run = 0; run < runs; run++) {
    const situation = new Situation(objective, items, source.stream(run), seed);
    checkGains(situation);
    checkClones(situation);
    checkKeys(situation, byKey);
    if (shortcuts !== undefined) checkShortcuts(situation, shortcuts);
  }
}
