import type { Table } from './table.js';

/** At most this share of an item's known measurements is lent. Beyond it, those that are lent serve again. */
const MOST_LENT = 0.25;

/** How one item's gaps are filled in some held-out rows. */
export interface Loans {
  /** By held-out row, the row that fills its gap. Absent where none could. */
  readonly donors: ReadonlyMap<number, number>;
  /** The known rows among them. A plan that knew their outcomes would be judged on what made it. */
  readonly lent: ReadonlySet<number>;
}

export const NO_LOANS: Loans = { donors: new Map(), lent: new Set() };

/** `measured` are all the rows that have the item, and `isKnown` tells those that a plan is made from. */
export function loansFor<Outcome>(
  table: Table<Outcome>,
  gaps: readonly number[],
  measured: readonly number[],
  isKnown: (row: number) => boolean,
): Loans {
  const quota = Math.floor(MOST_LENT * measured.filter(isKnown).length);
  const isMeasured = new Set(measured);
  const donors = new Map<number, number>();
  const lent = new Set<number>();
  const mayGive = (row: number): boolean =>
    isMeasured.has(row) && (!isKnown(row) || lent.size < quota || lent.has(row));
  for (const row of measured.some(mayGive) ? gaps : []) {
    const donor = table.donorsOf(row)(measured, mayGive);
    if (donor === undefined) continue;
    donors.set(row, donor);
    if (isKnown(donor)) lent.add(donor);
  }
  return { donors, lent };
}
