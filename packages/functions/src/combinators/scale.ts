import { InputError, type Shortcuts, type SubmodularFunction } from '@subcover/types';
import { partsThrough } from './parts.js';
import { sumShortcuts } from './sum-shortcuts.js';
import { partOf, SumTracker, totalTimes } from './sum-tracker.js';

/** A function times a positive factor. */
export function scale<Outcome>(
  inner: SubmodularFunction<Outcome>,
  factor: number,
): SubmodularFunction<Outcome> {
  if (!(Number.isFinite(factor) && factor > 0)) {
    throw new InputError('factor', `${factor} is not allowed. Give a finite number above 0.`);
  }
  const total = totalTimes(factor);
  return {
    maximum: inner.maximum * factor,
    smallestGain: inner.smallestGain * factor,
    ...(inner.needsItems && { needsItems: true }),
    tracker: () => new SumTracker([inner.tracker()], total),
    shortcuts(items) {
      const own = inner.shortcuts?.(items);
      const view = own?.view;
      const scaled: Shortcuts<Outcome> = {
        ...sumShortcuts([own ?? {}], total),
        parts: own?.parts && partsThrough(own.parts, (seen) => partOf(seen, 0), factor),
      };
      if (view === undefined) return scaled;
      return {
        ...scaled,
        view: {
          ...view,
          weights: view.weights.map((weight) => weight * factor),
          needs: (seen) => view.needs(partOf(seen, 0)),
        },
      };
    },
  };
}
