import { zeros } from '@subcover/types';
import { ROUNDING } from '@subcover/model/internal';
import type { Offers } from './offers.js';
import type { Start } from './start.js';

/**
 * A ranking is read until the chance that all members so far have failed is below this. The work grows
 * with the square of that depth, so with many clients a forecast may be out by a ten-thousandth.
 */
const NEGLIGIBLE = { few: 1e-11, many: 1e-4, clients: 30 };

/** Reads the head of a client's ranking: as far down as the members leave any chance of needing it. */
export class Head {
  /** By item, and by facility. */
  readonly attempts: Int32Array;
  readonly isHeld: Uint8Array;

  /** How many of the members' offers the head holds. */
  count = 0;
  /** The entry of each, and last of all the head's end. */
  readonly entries: number[] = [];
  /** The chance that all members above each of those have failed. */
  readonly opens: number[] = [];
  /** What each offer adds to the odds that its item makes one so good. */
  readonly odds: number[] = [];
  /** The first member that cannot fail, or -1, and what the client would lose below its offer without it. */
  keystone = -1;
  loss = 0;
  /** The level down to which the ranking was read, and the entries that took. */
  depth = 0;
  steps = 0;

  /** While a ranking is read: the chance that the item makes one of the offers so far. */
  private readonly masses: Float64Array;
  private readonly negligible: number;

  constructor(
    private readonly offers: Offers,
    private readonly start: Start,
  ) {
    this.negligible = start.levels.length > NEGLIGIBLE.clients ? NEGLIGIBLE.many : NEGLIGIBLE.few;
    this.attempts = zeros(Int32Array, offers.starts.length - 1);
    this.masses = zeros(Float64Array, offers.starts.length - 1);
    this.isHeld = zeros(Uint8Array, offers.items.length);
  }

  /** With `findsLoss`, it reads on past the keystone as if that were not there. */
  read(client: number, findsLoss: boolean): void {
    const { isHeld, masses, attempts, entries, opens, odds, negligible } = this;
    const { items, chances } = this.offers;
    const { starts, columns, values } = this.offers.table.byClient;
    const floor = this.start.levels[client];
    const end = this.start.ends[client];
    // prettier-ignore
    let at = starts[client], open = 1, passed = 0, count = 0, keystone = -1, level = floor, loss = 0;
    for (; open > negligible; at++) {
      while (at < end && isHeld[columns[at]] === 0) at++;
      if (at === end) break;
      const item = items[columns[at]];
      const before = 1 - masses[item];
      const left = 1 - (masses[item] += chances[columns[at]]);
      const after = left > ROUNDING ? left : 0;
      if (keystone >= 0) loss += open * (level - values[at]);
      else count++;
      level = values[at];
      entries[passed] = at;
      opens[passed] = open;
      odds[passed++] = after > 0 ? 1 / after - 1 / before : 0;
      if (attempts[item] > 1) open *= (after / before) ** attempts[item];
      else if (after > 0 || keystone >= 0 || !findsLoss) open *= after / before;
      else {
        keystone = item;
        open /= before;
      }
    }
    while (passed > 0) masses[items[columns[entries[--passed]]]] = 0;
    const isOpen = open > negligible;
    const reachesFloor = isOpen && keystone < 0;
    entries[count] = reachesFloor ? end : entries[count - 1];
    opens[count] = reachesFloor ? open : 0;
    this.count = count;
    this.keystone = keystone;
    this.loss = isOpen ? loss + open * (level - floor) : loss;
    this.depth = isOpen ? floor : level;
    this.steps = at - starts[client];
  }
}
