// With U(x) the chance that no member serves a client at level x or better, an offer of level s is
// expected to gain the area under U up to s. A client's offers are ranked, and U is all but 0 past
// the first few members, so a change reads only the head of each ranking that it touches. That
// keeps every gain and loss up to date, as Resende and Werneck (2007) do for sure facilities.

import { copyOf, zeros, type Draft } from '@subcover/types';
import type { Offers } from './offers.js';

/** A ranking is read until the chance that all members so far have failed is below this. */
const NEGLIGIBLE = 1e-11;

/** Chances of one item's offers that sum this close to 1 leave it no way to fail. */
const ROUNDING = 1e-9;

/** An offer that is past the part of every ranking that is read keeps this share of its first gain. */
const TRACE = 1e-13;

/** The members that a reading of one ranking has passed: where, and U before each. */
const passed = { entries: [] as number[], opens: [] as number[], shares: [] as number[] };

export class FacilityDraft implements Draft {
  readonly steps: number;
  spent = 0;
  /** By facility: what it would gain if it were sure. */
  private readonly areas: Float64Array;
  private readonly isHeld: Uint8Array;
  /** By item. */
  private readonly losses: Float64Array;
  private readonly attempts: Int32Array;
  /** While a ranking is read: the chance that the item makes one of the offers so far. */
  private readonly masses: Float64Array;
  /** By client: the level down to which its ranking matters, and whether a change is known to touch it. */
  private readonly depths: Float64Array;
  private readonly isTouched: Uint8Array;

  constructor(
    private readonly offers: Offers,
    private readonly weights: Float64Array,
    /** What each client is sure of without the members. */
    private readonly levels: Float64Array,
    public value: number,
    /** What each facility gains over those levels. */
    private readonly firstAreas: Float64Array,
    readonly isEstimate: boolean,
  ) {
    const items = offers.starts.length - 1;
    this.steps = 2 + offers.facilities.length / Math.max(1, items);
    this.areas = copyOf(Float64Array, firstAreas);
    this.isHeld = zeros(Uint8Array, firstAreas.length);
    this.losses = zeros(Float64Array, items);
    this.attempts = zeros(Int32Array, items);
    this.masses = zeros(Float64Array, items);
    this.depths = copyOf(Float64Array, levels);
    this.isTouched = zeros(Uint8Array, levels.length);
  }

  gain(item: number): number {
    const { starts, facilities, chances } = this.offers;
    let gain = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const facility = facilities[at];
      gain += chances[facility] * Math.max(this.areas[facility], TRACE * this.firstAreas[facility]);
    }
    return gain;
  }

  loss(item: number): number {
    return Math.max(0, this.losses[item]);
  }

  add(item: number): void {
    this.change(item, 1);
  }

  drop(item: number): void {
    this.change(item, -1);
  }

  private change(item: number, by: 1 | -1): void {
    const { starts, facilities } = this.offers;
    const clients = this.touchedBy(item);
    for (const client of clients) this.count(client, -1);
    this.attempts[item] += by;
    for (let at = starts[item]; at < starts[item + 1]; at++)
      this.isHeld[facilities[at]] = Math.sign(this.attempts[item]);
    for (const client of clients) {
      this.count(client, 1);
      this.isTouched[client] = 0;
    }
  }

  private touchedBy(item: number): number[] {
    const { offers, depths, levels, isTouched } = this;
    const { starts, columns, values } = offers.table.byFacility;
    const clients: number[] = [];
    for (let offer = offers.starts[item]; offer < offers.starts[item + 1]; offer++) {
      const facility = offers.facilities[offer];
      for (let at = starts[facility], end = starts[facility + 1]; at < end; at++) {
        const client = columns[at];
        if (values[at] < depths[client] || values[at] <= levels[client] || isTouched[client] === 1)
          continue;
        isTouched[client] = 1;
        clients.push(client);
      }
      this.spent += starts[facility + 1] - starts[facility];
    }
    return clients;
  }

  /** Adds the client's share to the value, the gains and the losses, or takes it away. */
  private count(client: number, sign: 1 | -1): void {
    const { areas, losses } = this;
    const { starts, columns, values } = this.offers.table.byClient;
    const { entries, opens, shares } = passed;
    const weight = sign * this.weights[client];
    const members = this.read(client, weight);
    let [end, level, area] = [entries[members], this.levels[client], 0];
    for (let member = members; member >= 0; member--) {
      const first = member > 0 ? entries[member - 1] : starts[client];
      const [slope, below] = [weight * opens[member], weight * area];
      for (let at = first; at < end; at++)
        areas[columns[at]] += below + slope * (values[at] - level);
      if (member === 0) break;
      area += opens[member] * (values[first] - level);
      [end, level] = [first, values[first]];
      losses[this.offers.items[columns[first]]] += weight * area * shares[member - 1];
    }
    this.value += weight * (level - area - this.levels[client]);
    this.spent += 20 * (members + 1) + entries[members] - starts[client];
  }

  /**
   * Finds the members in the head of a ranking, and where the head ends. Past a member that cannot
   * fail, U is 0, and the rest of the reading only tells what that member's loss would be.
   */
  private read(client: number, weight: number): number {
    const { isHeld, masses, attempts } = this;
    const { items, chances } = this.offers;
    const { starts, columns, values } = this.offers.table.byClient;
    const { entries, opens, shares } = passed;
    const [floor, end] = [this.levels[client], starts[client + 1]];
    let [at, open, all, members] = [starts[client], 1, 0, 0];
    let [keystone, level, loss] = [-1, floor, 0];
    for (; at < end && values[at] > floor && open > NEGLIGIBLE; at++) {
      if (isHeld[columns[at]] === 0) continue;
      const item = items[columns[at]];
      const before = 1 - masses[item];
      const left = 1 - (masses[item] += chances[columns[at]]);
      const after = left > ROUNDING ? left : 0;
      if (keystone >= 0) loss += open * (level - values[at]);
      else members++;
      level = values[at];
      entries[all] = at;
      opens[all] = open;
      shares[all++] = after > 0 ? 1 / after - 1 / before : 0;
      const isKeystone = after === 0 && keystone < 0 && attempts[item] === 1;
      if (isKeystone) keystone = item;
      if (isKeystone) open /= before;
      else open *= attempts[item] === 1 ? after / before : (after / before) ** attempts[item];
    }
    for (let member = 0; member < all; member++) masses[items[columns[entries[member]]]] = 0;
    const isCutShort = open <= NEGLIGIBLE;
    this.depths[client] = isCutShort ? level : floor;
    if (keystone >= 0)
      this.losses[keystone] += weight * (isCutShort ? loss : loss + open * (level - floor));
    const isSure = isCutShort || keystone >= 0;
    entries[members] = isSure ? entries[members - 1] : at;
    opens[members] = isSure ? 0 : open;
    this.spent += at - starts[client];
    return members;
  }
}
