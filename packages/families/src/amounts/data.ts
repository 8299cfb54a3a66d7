import type { CoverageData, FamilyData } from '@subcover/model';

/**
 * The model's first elements each have a demand. Any others are lots: an element with one of the
 * amounts in which it has come, for a log in which an item brings more in some runs than in others.
 */
export interface AmountsData extends FamilyData {
  readonly name: 'amounts';
  /** The amount of each element that is needed. NaN until it is known. */
  readonly demands: Float64Array;
  /** Item i brings the amounts from `starts[i]` up to `starts[i + 1]`, of these elements. */
  readonly starts: Int32Array;
  readonly elements: Int32Array;
  readonly amounts: Float64Array;
  readonly lotElements: Int32Array;
  readonly lotAmounts: Float64Array;
  /** Items that are sure, come first and are paid for, and items that are never tried. */
  readonly lockedIn: readonly number[];
  readonly lockedOut: readonly number[];
}

/** As a reader gives it. */
export interface ReadAmounts extends AmountsData {
  /** Where the file states an element's demand. */
  readonly demandPlace?: (element: number) => string | undefined;
}

/** Finds what an element of an item's outcome stands for. */
export class AmountFinder {
  /** Outcomes list elements in the order of their item's row, so a search starts where the last ended. */
  private next = 0;

  constructor(private readonly data: AmountsData) {}

  /** The element with the demand that this one counts towards. */
  elementOf(covered: number): number {
    const { demands, lotElements } = this.data;
    return covered < demands.length ? covered : lotElements[covered - demands.length];
  }

  amountOf(item: number, covered: number): number {
    const { starts, elements, amounts, demands, lotAmounts } = this.data;
    // An item that was added to make the target sure has no row.
    if (item + 1 >= starts.length) return demands[this.elementOf(covered)];
    const [first, end] = [starts[item], starts[item + 1]];
    let at = this.next >= first && this.next < end ? this.next : first;
    for (let left = end - first; left > 0; left--, at = at + 1 < end ? at + 1 : first) {
      if (elements[at] !== covered) continue;
      this.next = at + 1;
      return amounts[at];
    }
    return covered < demands.length ? 0 : lotAmounts[covered - demands.length];
  }
}

/** The elements that any outcome of the item holds. */
export function coveredBy(model: CoverageData, item: number): Int32Array {
  const { branchStarts, pairStarts, pairElements } = model;
  return pairElements.subarray(pairStarts[branchStarts[item]], pairStarts[branchStarts[item + 1]]);
}
