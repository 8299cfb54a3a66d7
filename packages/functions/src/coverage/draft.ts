import type { Shortcuts, SparseRows } from '@subcover/types';
import { AmountDraft } from '../separable/amount-draft.js';
import type { Supplies } from '../separable/supplies.js';
import { own } from './tracker.js';

/** To cover an element is to bring it an amount of 1. Sums of coverage plan on these, as they have no view. */
export function coverageDrafts<Element>(
  { starts, columns, probabilities }: SparseRows,
  weights: Float64Array,
  hasDemands: boolean,
): Required<Shortcuts<ArrayLike<Element>>>['draft'] {
  let supplies: Supplies | undefined;
  return (seen, worth) => {
    supplies ??= {
      starts,
      elements: columns,
      offerStarts: new Int32Array(columns.length + 1).map((_, at) => at),
      amounts: new Float64Array(columns.length).fill(1),
      atLeast: probabilities,
      isSampled: false,
    };
    const start = own(seen.clone());
    const nothing = new Float64Array(weights.length);
    const basesFor = (item: number): Float64Array => {
      const open = start.needsFor(item);
      return open === start.needs ? nothing : Float64Array.from(open, (need) => Number(need === 0));
    };
    const standing = {
      value: seen.value,
      needs: Float64Array.from(start.needs),
      weights: worth?.map((factor, at) => factor * weights[at]) ?? weights,
      basesFor,
    };
    return new AmountDraft(supplies, standing, hasDemands);
  };
}
