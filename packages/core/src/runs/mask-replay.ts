import { zeros, type Tracker, type World } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import type { Replay } from './replay.js';

/** The most words that the open elements of all runs may take. */
const MOST_WORDS = 1 << 24;

/** Starts replays that keep a run's elements as bits. Undefined unless each is needed at most once. */
export function maskReplays<Outcome>(
  problem: Problem<Outcome>,
  worlds: readonly World<Outcome>[],
): ((seen: Tracker<Outcome>) => Replay) | undefined {
  const { view, instance, costs, target } = problem;
  if (view?.elementsOf === undefined) return undefined;
  const { weights } = view;
  const words = Math.ceil(weights.length / 32);
  if (words * worlds.length > MOST_WORDS) return undefined;
  if (view.needs(instance.objective.tracker()).some((need) => need > 1)) return undefined;

  const { elementsOf } = view;
  const scratch = new Int32Array(words);
  const known = new Map<number, Covers>();
  const coversOf = (item: number, attempt: number): Covers => {
    const key = attempt * costs.length + item;
    if (!known.has(key)) {
      const outcomes = worlds.map((world) => elementsOf.call(view, world(item, attempt)));
      known.set(key, packed(outcomes, scratch));
    }
    return known.get(key) as Covers;
  };
  const alike = weights.every((weight) => weight === weights[0]) ? weights[0] : 0;
  return (seen) =>
    new MaskReplay(
      { coversOf, words, weights, alike, target },
      worlds.length,
      view.needs(seen),
      seen.value,
    );
}

/**
 * What one attempt covers in every run, as only the words that are not 0. It opens with where each
 * run's pairs start, and where the last one's end. A pair is a word's place and its bits.
 */
type Covers = Int32Array;

/** `scratch` has a word for every 32 elements. It is all 0 before and after. */
function packed(outcomes: readonly ArrayLike<number>[], scratch: Int32Array): Covers {
  const most = outcomes.reduce((sum, { length }) => sum + Math.min(length, scratch.length), 0);
  const covers = new Int32Array(outcomes.length + 1 + 2 * most);
  let end = (covers[0] = outcomes.length + 1);
  outcomes.forEach((elements, run) => {
    for (let at = 0; at < elements.length; at++) {
      const word = elements[at] >> 5;
      if (scratch[word] === 0) covers[(end += 2) - 2] = word;
      scratch[word] |= 1 << elements[at];
    }
    for (let at = covers[run]; at < end; at += 2) {
      covers[at + 1] = scratch[covers[at]];
      scratch[covers[at]] = 0;
    }
    covers[run + 1] = end;
  });
  return covers.subarray(0, end);
}

interface Masks {
  readonly coversOf: (item: number, attempt: number) => Covers;
  readonly words: number;
  readonly weights: Float64Array;
  /** The weight that all elements share, or 0. */
  readonly alike: number;
  readonly target: number;
}

class MaskReplay implements Replay {
  readonly values: Float64Array;
  /** Each run's elements that are still needed. */
  private readonly open: Int32Array;

  constructor(
    private readonly masks: Masks,
    runs: number,
    needs: Int32Array,
    value: number,
  ) {
    const { words } = masks;
    this.values = zeros(Float64Array, runs).fill(value);
    this.open = zeros(Int32Array, runs * words);
    needs.forEach((need, element) => (this.open[element >> 5] |= need << element));
    for (let run = 1; run < runs; run++) this.open.copyWithin(run * words, 0, words);
  }

  gain(item: number, attempt: number, runs: readonly number[], shares: Float64Array): number {
    const { values, masks } = this;
    const covers = masks.coversOf(item, attempt);
    let sum = 0;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      sum += shares[run] * Math.min(this.gainIn(run, covers), masks.target - values[run]);
    }
    return sum;
  }

  steps(item: number, attempt: number): number {
    return this.masks.coversOf(item, attempt).length / this.values.length;
  }

  add(item: number, attempt: number, runs: readonly number[]): void {
    const { words, coversOf } = this.masks;
    const covers = coversOf(item, attempt);
    for (const run of runs) {
      this.values[run] += this.gainIn(run, covers);
      for (let at = covers[run]; at < covers[run + 1]; at += 2)
        this.open[run * words + covers[at]] &= ~covers[at + 1];
    }
  }

  private gainIn(run: number, covers: Covers): number {
    const { words, weights, alike } = this.masks;
    let gain = 0;
    const { open } = this;
    for (let at = covers[run], end = covers[run + 1]; at < end; at += 2) {
      const word = covers[at];
      let bits = covers[at + 1] & open[run * words + word];
      if (alike > 0) gain += alike * bitCount(bits);
      else
        for (; bits !== 0; bits &= bits - 1)
          gain += weights[32 * word + 31 - Math.clz32(bits & -bits)];
    }
    return gain;
  }
}

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
