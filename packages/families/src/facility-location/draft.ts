// With U(x) the chance that no member serves a client at level x or better, an offer of level s is
// expected to gain the area under U up to s. A client's offers are ranked, and U is all but 0 past
// the first few members, so a change reads only the head of each ranking that it touches. That
// keeps every gain and loss up to date, as Resende and Werneck do for sure facilities.

import { copyOf, zeros, type Draft } from '@subcover/types';
import { Head } from './head.js';
import type { Offers } from './offers.js';
import type { Start } from './start.js';

/** An offer that is past the head of every ranking keeps this share of its first gain, so that lists still hold it. */
const TRACE = 1e-13;

/** The steps that a member in a head takes, beside its one entry. */
const MEMBER_STEPS = 25;

export class FacilityDraft implements Draft {
  value: number;
  readonly steps: number;
  spent = 0;
  /** By facility: what it would gain if it were sure. */
  private readonly areas: Float64Array;
  /** By item. A forecast never asks for them, so they are kept only once one has been. */
  private losses: Float64Array | undefined;
  /** By client: the level down to which its ranking matters, and whether a change is known to touch it. */
  private readonly depths: Float64Array;
  private readonly isTouched: Uint8Array;
  private readonly head: Head;

  constructor(
    private readonly offers: Offers,
    private readonly weights: Float64Array,
    private readonly start: Start,
    readonly isEstimate: boolean,
  ) {
    this.value = start.value;
    this.steps = 2 + offers.facilities.length / offers.starts.length;
    this.areas = copyOf(Float64Array, start.areas);
    this.depths = copyOf(Float64Array, start.levels);
    this.isTouched = zeros(Uint8Array, weights.length);
    this.head = new Head(offers, start);
  }

  gain(item: number): number {
    const { starts, facilities, chances } = this.offers;
    let gain = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const facility = facilities[at];
      gain +=
        chances[facility] * Math.max(this.areas[facility], TRACE * this.start.areas[facility]);
    }
    return gain;
  }

  loss(item: number): number {
    if (this.losses === undefined) {
      this.losses = zeros(Float64Array, this.head.attempts.length);
      this.recount();
    }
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
    const { attempts, isHeld } = this.head;
    const clients = this.touchedBy(item);
    // A touched client is counted twice, and any other has the shorter head.
    const isMost = 3 * clients.length > this.weights.length;
    if (!isMost) for (const client of clients) this.count(client, -1);
    attempts[item] += by;
    for (let at = starts[item]; at < starts[item + 1]; at++)
      isHeld[facilities[at]] = Math.sign(attempts[item]);
    if (isMost) this.recount();
    else for (const client of clients) this.count(client, 1);
  }

  private touchedBy(item: number): number[] {
    const { offers, depths, isTouched } = this;
    const { levels } = this.start;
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
    for (const client of clients) isTouched[client] = 0;
    return clients;
  }

  private recount(): void {
    this.value = this.start.value;
    this.areas.fill(0);
    this.losses?.fill(0);
    for (let client = 0; client < this.weights.length; client++) this.count(client, 1);
  }

  /** Adds the client's share to the value, the gains and the losses, or takes it away. */
  private count(client: number, sign: 1 | -1): void {
    const { areas, losses, head } = this;
    const { starts, columns, values } = this.offers.table.byClient;
    head.read(client, losses !== undefined);
    const { count, entries, opens, odds } = head;
    const weight = sign * this.weights[client];
    const floor = this.start.levels[client];
    // prettier-ignore
    let end = entries[count], level = floor, area = 0;
    for (let member = count; ; member--) {
      const first = member > 0 ? entries[member - 1] : starts[client];
      const slope = weight * opens[member];
      const below = weight * area;
      for (let at = first; at < end; at++)
        areas[columns[at]] += below + slope * (values[at] - level);
      if (member === 0) break;
      area += opens[member] * (values[first] - level);
      end = first;
      level = values[first];
      if (losses) losses[this.offers.items[columns[first]]] += weight * area * odds[member - 1];
    }
    if (losses && head.keystone >= 0) losses[head.keystone] += weight * head.loss;
    this.value += weight * (level - area - floor);
    this.depths[client] = head.depth;
    this.spent += MEMBER_STEPS * (count + 2) + head.steps / 2 + entries[count] - starts[client];
  }
}
