import { coverage } from '@subcover/functions';
import type { Covered } from '@subcover/model';
import type { CoverageTable, ItemList, Shortcuts, Tracker } from '@subcover/types';

/** The chance that each item brings each row, or undefined if an item can only be sampled. */
export function rowChances(items: ItemList<Covered>, count: number): CoverageTable | undefined {
  return coverage(count).shortcuts?.(items)?.view;
}

/** The rows that the item may bring. */
function rowsOf({ byItem: { starts, columns } }: CoverageTable, item: number): Covered {
  return columns.subarray(starts[item], starts[item + 1]);
}

/** The rows that some untried item brings with at least this chance. */
export function rowsLeft(
  { byItem: { starts, columns, probabilities } }: CoverageTable,
  tried: ArrayLike<number>,
  leastChance: number,
): number[] {
  const rows: number[] = [];
  for (let item = 0; item < tried.length; item++) {
    for (let at = starts[item]; tried[item] === 0 && at < starts[item + 1]; at++)
      if (probabilities[at] >= leastChance) rows.push(columns[at]);
  }
  return rows;
}

/** The bounds of any function of a set of rows. They hold however often an item is tried. */
export function rowBounds(
  chances: CoverageTable,
  valueWith = (seen: Tracker<Covered>, rows: readonly number[]): number =>
    seen.value + seen.gain(rows),
): Required<Pick<Shortcuts<Covered>, 'largestGain' | 'ceiling' | 'floor'>> {
  return {
    largestGain: (seen, item) => seen.gain(rowsOf(chances, item)),
    ceiling: (seen, tried) => valueWith(seen, rowsLeft(chances, tried, 0)),
    floor: (seen, tried) => valueWith(seen, rowsLeft(chances, tried, 1)),
  };
}
