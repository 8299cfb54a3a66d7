import type { Problem } from '@subcover/core';
import type { History } from '@subcover/types';
import { maskStates } from './mask-states.js';
import { PairIndex } from './pair-index.js';
import type { Spread } from './spread.js';
import type { States } from './states.js';
import { listedSupport, refuseSupport } from './support.js';
import { TrackerStates } from './tracker-states.js';
import { tooLarge, type Work } from './work.js';

/** A set of items is the bits of one small integer. */
const MOST_ITEMS = 30;

/** What remembering a position counts as, which also bounds the memory. */
const POSITION_STEPS = 16;

/** What has been seen, and a bit for each item that is left. */
export interface Position {
  readonly state: number;
  readonly left: number;
}

/** All that can happen after a history. Here items are numbered among those that can still help. */
export class Space<Outcome> {
  /** Each item's index in the instance. */
  readonly items: number[] = [];
  readonly costs: number[] = [];
  /** Item i has the outcomes from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  readonly probabilities: number[] = [];
  readonly states: States<Outcome>;
  /** At least the positions times the outcomes. */
  readonly size: number;
  private readonly origin: readonly (readonly [item: number, outcome: Outcome])[];
  private readonly positions = new PairIndex();
  private readonly chances: number[] = [];

  constructor(
    readonly problem: Problem<Outcome>,
    { seen, tried, rounds }: History<Outcome>,
    readonly work: Work,
  ) {
    const outcomes: Outcome[] = [];
    const sources: (number | undefined)[] = [];
    for (let item = 0; item < tried.length && !problem.reaches(seen.value); item++) {
      if (tried[item] !== 0) continue;
      const support = listedSupport(problem, item);
      if (support === undefined && problem.mayGain(seen, item)) refuseSupport(problem, item);
      if (!support?.some(({ outcome }) => seen.gain(outcome, problem.sourceOf(item)) > 0)) continue;
      if (this.items.push(item) > MOST_ITEMS) throw tooLarge(`over ${MOST_ITEMS} items can help`);
      this.costs.push(problem.costs[item]);
      for (const { outcome, probability } of support) {
        outcomes.push(outcome);
        sources.push(problem.sourceOf(item));
        this.probabilities.push(probability);
      }
      this.starts.push(outcomes.length);
    }
    const list = { starts: this.starts, outcomes, sources };
    const masks = maskStates(problem, seen, list, work);
    this.states = masks ?? new TrackerStates(problem, list, work);
    this.size = (masks?.count ?? Infinity) * 2 ** this.items.length * outcomes.length;
    this.origin = rounds.flat().map(({ item, outcome }) => [item, outcome]);
  }

  /** Where a history has led, or undefined if it has left this space. */
  locate(history: History<Outcome>): Position | undefined {
    const observed = new Map(history.rounds.flat().map(({ item, outcome }) => [item, outcome]));
    const agrees = this.origin.every(
      ([item, outcome]) => observed.has(item) && Object.is(observed.get(item), outcome),
    );
    const state = agrees ? this.states.locate(history) : undefined;
    if (state === undefined) return undefined;
    const left = this.items.reduce((bits, item, at) => bits | (+!history.tried[item] << at), 0);
    return { state, left };
  }

  /** A number from 0 up for each position, given without its useless items. */
  numberOf(state: number, left: number): number {
    const number = this.positions.numberOf(state, left);
    if (number === this.chances.length) {
      this.chances.push(NaN);
      this.work.spend(POSITION_STEPS);
    }
    return number;
  }

  /** The chance that trying all that is left reaches the target. */
  chance(state: number, left: number): number {
    const { states, starts, probabilities } = this;
    if (states.deficit(state) === 0) return 1;
    left &= states.useful(state);
    if (left === 0) return 0;
    const number = this.numberOf(state, left);
    if (!Number.isNaN(this.chances[number])) return this.chances[number];

    const item = lowest(left);
    let chance = 0;
    this.work.spend(starts[item + 1] - starts[item]);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      chance += probabilities[at] * this.chance(states.after(state, at), left & (left - 1));
    }
    return (this.chances[number] = chance);
  }

  /** Whether a run is over: it has reached the target, or has no chance left. */
  isOver(state: number, left: number): boolean {
    return this.states.deficit(state) === 0 || this.chance(state, left) === 0;
  }

  /** Tries the item in each state. Those with a deficit above `stop` go on, and the rest stop. */
  advance(from: Spread, item: number, stop: number, going: Spread, stopped?: Spread): void {
    const { states, probabilities } = this;
    const first = this.starts[item];
    const end = this.starts[item + 1];
    this.work.spend((from.size * (end - first)) / 2);
    for (let at = 0; at < from.size; at++) {
      for (let outcome = first; outcome < end; outcome++) {
        const after = states.after(from.states[at], outcome);
        const into = states.deficit(after) > stop ? going : stopped;
        into?.add(after, from.probabilities[at] * probabilities[outcome]);
      }
    }
  }
}

export function lowest(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function itemsIn(bits: number): number[] {
  const items: number[] = [];
  for (; bits !== 0; bits &= bits - 1) items.push(lowest(bits));
  return items;
}

/** Whether a cost is lower than another by more than rounding can explain. */
export function isCheaper(cost: number, other: number): boolean {
  return cost < other * (1 - 1e-12);
}
