import type { CoverageView, Random, RandomSource } from '@subcover/types';
import type { Problem } from '../state/problem.js';

/** The words that a panel keeps. A large instance gets fewer samples, down to `FEWEST_WORDS` a pair. */
const KEPT_WORDS = 1 << 24;
const FEWEST_WORDS = 16;

/** An item with up to this many outcomes has them sampled first, and its pairs follow by the word. */
const FEW_OUTCOMES = 16;

/** Sampled worlds of a coverage instance, as a bit for each: whether the pair comes true in it. */
export class Panel<Outcome> {
  readonly words: number;
  private readonly known = new Map<number, Int32Array>();
  private kept = 0;
  /** Scratch: each element's place in the row of the item at hand. */
  private readonly places: Int32Array;

  constructor(
    private readonly problem: Problem<Outcome>,
    readonly view: CoverageView<Outcome>,
    samples: number,
    private readonly random: RandomSource,
  ) {
    const affordable = Math.max(FEWEST_WORDS, Math.floor(KEPT_WORDS / view.byItem.columns.length));
    this.words = Math.min(Math.ceil(samples / 32), affordable);
    this.places = new Int32Array(view.weights.length);
  }

  /** `words` words for each pair in the item's row. */
  bitsOf(item: number, attempt: number): Int32Array {
    const key = attempt * this.problem.costs.length + item;
    let bits = this.known.get(key);
    if (bits !== undefined) return bits;
    bits = this.draw(item, this.random.derive(attempt).stream(item));
    if ((this.kept += bits.length) <= KEPT_WORDS) this.known.set(key, bits);
    return bits;
  }

  private draw(item: number, random: Random): Int32Array {
    const { words, places, view } = this;
    const { starts, columns } = view.byItem;
    const bits = new Int32Array((starts[item + 1] - starts[item]) * words);
    for (let at = starts[item]; at < starts[item + 1]; at++)
      places[columns[at]] = (at - starts[item]) * words;
    const mark = (outcome: Outcome, word: number, samples: number): void => {
      const elements = view.elementsOf?.(outcome) ?? [];
      for (let at = 0; at < elements.length; at++) bits[places[elements[at]] + word] |= samples;
    };

    const distribution = this.problem.distribution(item);
    const support = distribution.support?.(FEW_OUTCOMES);
    const samplesOf = new Int32Array(support?.length ?? 0);
    for (let word = 0; word < words; word++) {
      for (let bit = 0; bit < 32; bit++) {
        if (support === undefined) {
          mark(distribution.sample(random), word, 1 << bit);
          continue;
        }
        let drawn = 0;
        for (
          let rest = random();
          drawn + 1 < support.length && (rest -= support[drawn].probability) >= 0;
        )
          drawn++;
        samplesOf[drawn] |= 1 << bit;
      }
      support?.forEach(({ outcome }, at) => mark(outcome, word, samplesOf[at]));
      samplesOf.fill(0);
    }
    return bits;
  }
}
