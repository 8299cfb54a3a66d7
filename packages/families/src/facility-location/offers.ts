import type { Covered } from '@subcover/model';
import type { ItemList } from '@subcover/types';
import { MOST_PAIRS } from './data.js';
import { tableOf, type ServiceTable } from './table.js';
import { MatrixWriter } from './writer.js';

/** An item with more outcomes than this is sampled, as if they were unknown. */
const LARGEST_SUPPORT = 1 << 16;

/** Each way in which an item can bring something, as one facility of a table. */
export interface Offers {
  readonly table: ServiceTable;
  /** Item i has the offers in `facilities` from `starts[i]` up to `starts[i + 1]`. They exclude each other. */
  readonly starts: Int32Array;
  readonly facilities: Int32Array;
  /** By facility. */
  readonly items: Int32Array;
  readonly chances: Float64Array;
  /** Whether each facility is the row of the same number. */
  readonly areRows: boolean;
}

export function offersOf(list: ItemList<Covered>, rows: ServiceTable): Offers | undefined {
  const starts = new Int32Array(list.length + 1);
  const offers: { item: number; outcome: Covered; probability: number }[] = [];
  for (let item = 0; item < list.length; item++) {
    const support = list.at(item)?.distribution.support?.(LARGEST_SUPPORT);
    if (support === undefined) return undefined;
    for (const { outcome, probability } of support)
      if (outcome.length > 0) offers.push({ item, outcome, probability });
    starts[item + 1] = offers.length;
  }
  const outcomes = offers.map(({ outcome }) => outcome);
  const lone = new Set(outcomes.map((outcome) => (outcome.length === 1 ? outcome[0] : -1)));
  const areRows = lone.size === offers.length && !lone.has(-1);
  const table = areRows ? rows : merged(outcomes, rows);
  if (table === undefined) return undefined;
  const facilities = Int32Array.from(outcomes, (outcome, at) => (areRows ? outcome[0] : at));
  const items = new Int32Array(table.byFacility.starts.length - 1);
  const chances = new Float64Array(items.length);
  offers.forEach(({ item, probability }, at) => {
    items[facilities[at]] = item;
    chances[facilities[at]] = probability;
  });
  return { table, starts, facilities, items, chances, areRows };
}

/** A table with a facility for each outcome, which serves a client as the best of its rows does. */
function merged(outcomes: readonly Covered[], rows: ServiceTable): ServiceTable | undefined {
  const { starts, columns, values } = rows.byFacility;
  const clients = rows.byClient.starts.length - 1;
  const pairsOf = (outcome: Covered): number =>
    Array.from(outcome).reduce((sum, row) => sum + starts[row + 1] - starts[row], 0);
  const size = outcomes.reduce<number>((sum, each) => sum + Math.min(clients, pairsOf(each)), 0);
  // Twice the usual room, so that a table that is full can still take a sure item.
  if (size > 2 * MOST_PAIRS) return undefined;
  const writer = new MatrixWriter(size);
  const best = new Float64Array(clients);
  for (const outcome of outcomes) {
    const served: number[] = [];
    for (const row of Array.from(outcome)) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (best[columns[at]] === 0) served.push(columns[at]);
        best[columns[at]] = Math.max(best[columns[at]], values[at]);
      }
    }
    for (const client of served) {
      writer.push(client, best[client]);
      best[client] = 0;
    }
    writer.endRow();
  }
  return tableOf(writer.finish(), clients);
}
