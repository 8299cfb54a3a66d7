import { checkAmount, type SubmodularFunction, type Tracker } from '@subcover/types';
import { cutDrafts } from './cut-draft.js';
import { cutParts, partsThrough } from './parts.js';

/** A value this close to the limit, as a share of it, has reached it. */
const ROUNDING = 1e-12;

/** The smaller of a function and a limit: a goal inside a sum, past which more is worth nothing. */
export function cutOff<Outcome>(
  inner: SubmodularFunction<Outcome>,
  limit: number,
): SubmodularFunction<Outcome> {
  checkAmount('limit', limit);
  if (limit >= inner.maximum) return inner;
  const innerOf = (seen: Tracker<Outcome>): Tracker<Outcome> => (seen as CutTracker<Outcome>).inner;
  return {
    maximum: limit,
    // The last gain before the limit can be smaller than any of the inner function's.
    smallestGain: 0,
    ...(inner.needsItems && { needsItems: true }),
    tracker: () => new CutTracker(inner.tracker(), limit),
    // Bounds survive the cut. Expectations do not, so those are estimated or left to sampling.
    shortcuts(items) {
      const own = inner.shortcuts?.(items);
      const largestGain = own?.largestGain?.bind(own);
      const ceiling = own?.ceiling?.bind(own);
      const floor = own?.floor?.bind(own);
      const draft = own && cutDrafts(own, items, limit, inner.tracker());
      return {
        draft: draft && ((seen) => draft(innerOf(seen))),
        steps: own?.steps,
        largestGain:
          largestGain &&
          ((seen, item) => Math.min(limit - seen.value, largestGain(innerOf(seen), item))),
        ceiling: ceiling && ((seen, tried) => Math.min(limit, ceiling(innerOf(seen), tried))),
        floor: floor && ((seen, tried) => Math.min(limit, floor(innerOf(seen), tried))),
        parts: own?.parts && cutParts(partsThrough(own.parts, innerOf), limit),
      };
    },
  };
}

class CutTracker<Outcome> implements Tracker<Outcome> {
  readonly key?: () => string;

  constructor(
    readonly inner: Tracker<Outcome>,
    private readonly limit: number,
  ) {
    if (inner.key) this.key = () => (this.value === limit ? 'full' : `(${inner.key?.()})`);
  }

  get value(): number {
    return this.inner.value < this.limit * (1 - ROUNDING) ? this.inner.value : this.limit;
  }

  gain(outcome: Outcome, item?: number): number {
    return Math.min(this.limit - this.value, this.inner.gain(outcome, item));
  }

  add(outcome: Outcome, item?: number): void {
    this.inner.add(outcome, item);
  }

  clone(): Tracker<Outcome> {
    return new CutTracker(this.inner.clone(), this.limit);
  }
}
