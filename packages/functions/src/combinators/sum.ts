import { InputError, type SubmodularFunction } from '@subcover/types';
import { sumShortcuts } from './sum-shortcuts.js';
import { SumTracker, totalTimes } from './sum-tracker.js';

/** The sum of functions of the same outcomes. `mapOutcomes` lets each read its own part of them. */
export function sum<Outcome>(
  functions: readonly SubmodularFunction<Outcome>[],
): SubmodularFunction<Outcome> {
  if (!(Symbol.iterator in Object(functions)))
    throw new InputError('functions', 'give them as one array.');
  const parts = [...functions];
  if (parts.length === 0) throw new InputError('functions', 'there are none. Give at least one.');
  const total = totalTimes(1);
  return {
    maximum: total(parts, (part) => part.maximum),
    smallestGain: parts.reduce((least, part) => Math.min(least, part.smallestGain), Infinity),
    ...(parts.some((part) => part.needsItems) && { needsItems: true }),
    tracker: () =>
      new SumTracker(
        parts.map((part) => part.tracker()),
        total,
      ),
    shortcuts: (items) =>
      sumShortcuts(
        parts.map((part) => part.shortcuts?.(items) ?? {}),
        total,
      ),
  };
}
