import { zeros, type Tracker, type World } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import type { Replay } from './replay.js';

/** The most words that the masks of all items in all runs may take. */
const MOST_WORDS = 1 << 25;

/** Starts replays that keep a run's elements as bits. Undefined unless each is needed at most once. */
export function maskReplays<Outcome>(
  problem: Problem<Outcome>,
  worlds: readonly World<Outcome>[],
): ((seen: Tracker<Outcome>) => Replay) | undefined {
  const { view, instance, costs, target } = problem;
  if (view?.elementsOf === undefined) return undefined;
  const { weights } = view;
  const words = Math.ceil(weights.length / 32);
  if (words * worlds.length * costs.length > MOST_WORDS) return undefined;
  if (view.needs(instance.objective.tracker()).some((need) => need > 1)) return undefined;

  const known = new Map<number, Int32Array>();
  const masksOf = (item: number, attempt: number): Int32Array => {
    let masks = known.get(attempt * costs.length + item);
    if (masks !== undefined) return masks;
    masks = new Int32Array(words * worlds.length);
    for (let run = 0; run < worlds.length; run++) {
      const elements = view.elementsOf?.(worlds[run](item, attempt)) ?? [];
      for (let at = 0; at < elements.length; at++) {
        masks[run * words + (elements[at] >> 5)] |= 1 << elements[at];
      }
    }
    known.set(attempt * costs.length + item, masks);
    return masks;
  };
  const alike = weights.every((weight) => weight === weights[0]) ? weights[0] : 0;
  return (seen) =>
    new MaskReplay(
      { masksOf, words, weights, alike, target },
      worlds.length,
      view.needs(seen),
      seen.value,
    );
}

interface Masks {
  /** The elements that an attempt covers, `words` for each run. */
  readonly masksOf: (item: number, attempt: number) => Int32Array;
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
    for (let at = words; at < this.open.length; at++) this.open[at] = this.open[at - words];
  }

  gain(item: number, attempt: number, runs: readonly number[], shares: Float64Array): number {
    const { values, masks } = this;
    const covers = masks.masksOf(item, attempt);
    let sum = 0;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      sum += shares[run] * Math.min(this.gainIn(run, covers), masks.target - values[run]);
    }
    return sum;
  }

  add(item: number, attempt: number, runs: readonly number[]): void {
    const { words, masksOf } = this.masks;
    const covers = masksOf(item, attempt);
    for (const run of runs) {
      this.values[run] += this.gainIn(run, covers);
      for (let at = run * words; at < (run + 1) * words; at++) this.open[at] &= ~covers[at];
    }
  }

  private gainIn(run: number, covers: Int32Array): number {
    const { words, weights, alike } = this.masks;
    let gain = 0;
    for (let word = 0, at = run * words; word < words; word++, at++) {
      let bits = covers[at] & this.open[at];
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
