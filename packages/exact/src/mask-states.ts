import type { Problem } from '@subcover/core';
import type { CoverageView, History, Tracker } from '@subcover/types';
import type { OutcomeList, States } from './states.js';
import type { Work } from './work.js';

const MOST_BITS = 30;
const CHUNK = 10;
const CHUNK_MASK = (1 << CHUNK) - 1;

/** Coverage states as bit masks, if the elements that are in play fit in one. */
export function maskStates<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  list: OutcomeList<Outcome>,
  work: Work,
): MaskStates<Outcome> | undefined {
  const { view } = problem.shortcuts;
  if (view === undefined) return undefined;
  const needs = view.needs(seen).slice();
  const fields = new Map<number, number>();
  const masks = new Int32Array(list.outcomes.length);
  let bits = 0;
  for (const [at, outcome] of list.outcomes.entries()) {
    work.spend(needs.length / 16);
    const after = seen.clone();
    after.add(outcome, list.sources[at]);
    const left = view.needs(after);
    for (let element = 0; element < needs.length; element++) {
      if (left[element] === needs[element]) continue;
      if (!fields.has(element)) {
        if (bits + needs[element] > MOST_BITS) return undefined;
        fields.set(element, ((1 << needs[element]) - 1) << bits);
        bits += needs[element];
      }
      masks[at] |= fields.get(element) ?? 0;
    }
  }
  return new MaskStates(problem, { view, needs, value: seen.value, fields, masks }, list);
}

interface Layout<Outcome> {
  readonly view: CoverageView<Outcome>;
  /** The needs and the value that the full mask stands for. */
  readonly needs: Int32Array;
  readonly value: number;
  /** Each element's run of bits. As many of the lowest are set as it is still needed. */
  readonly fields: ReadonlyMap<number, number>;
  /** For each outcome, the fields of the elements that it covers. */
  readonly masks: Int32Array;
}

class MaskStates<Outcome> implements States<Outcome> {
  private readonly masks: Int32Array;
  private readonly full: number = 0;
  private readonly lowerBits: number = 0;
  private readonly startDeficit: number;
  /** By chunk of a mask: the weight of its bits, and the items that can clear one of them. */
  private readonly worth = new Float64Array(3 << CHUNK);
  private readonly coverers = new Int32Array(3 << CHUNK);

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly layout: Layout<Outcome>,
    { starts }: OutcomeList<Outcome>,
  ) {
    this.masks = layout.masks;
    this.startDeficit = problem.target - layout.value;
    for (const [element, field] of layout.fields) {
      this.full |= field;
      this.lowerBits |= field & (field >> 1);
      let items = 0;
      for (let item = 0; item + 1 < starts.length; item++) {
        const own = this.masks.subarray(starts[item], starts[item + 1]);
        if (own.some((mask) => mask & field)) items |= 1 << item;
      }
      for (let entry = 0; entry < 3 << CHUNK; entry++) {
        const mask = (entry & CHUNK_MASK) << (CHUNK * (entry >> CHUNK));
        for (let bits = mask & field; bits !== 0; bits &= bits - 1) {
          this.worth[entry] += layout.view.weights[element];
          this.coverers[entry] |= items;
        }
      }
    }
  }

  get count(): number {
    return this.full + 1;
  }

  locate({ seen }: History<Outcome>): number | undefined {
    const { view, needs, fields } = this.layout;
    let state = 0;
    for (const [element, need] of view.needs(seen).entries()) {
      const field = fields.get(element) ?? 0;
      if (field === 0 ? need !== needs[element] : need > needs[element]) return undefined;
      state |= field & (field >> (needs[element] - need));
    }
    return state;
  }

  after(state: number, outcome: number): number {
    const mask = this.masks[outcome];
    return (state & ~mask) | ((state >> 1) & mask & this.lowerBits);
  }

  deficit(state: number): number {
    const { worth } = this;
    const met = this.full ^ state;
    const gain = worth[met & CHUNK_MASK] + worth[middle(met)] + worth[top(met)];
    const deficit = this.startDeficit - gain;
    return deficit > this.problem.tolerance ? deficit : 0;
  }

  useful(state: number): number {
    const { coverers } = this;
    return coverers[state & CHUNK_MASK] | coverers[middle(state)] | coverers[top(state)];
  }
}

function middle(mask: number): number {
  return (1 << CHUNK) + ((mask >> CHUNK) & CHUNK_MASK);
}

function top(mask: number): number {
  return (2 << CHUNK) + (mask >> (2 * CHUNK));
}
