import type { CoverageTable, Forecast, SparseRows } from '@subcover/types';
import type { CoverageTracker } from './tracker.js';

/** The closed form of F with demands: it follows the distribution of each element's count. */
export class DemandForecast<Element> implements Forecast {
  value: number;
  private readonly byItem: SparseRows;
  /** Each element's weight times the chance that its demand is still unmet. */
  private readonly worth: Float64Array;
  /** `chances[firsts[u] + k]` is the chance that u has been covered k times, for k below its need. */
  private readonly chances: Float64Array;
  private readonly firsts: Int32Array;
  private readonly timesAdded = new Map<number, number>();

  constructor(
    { byItem, byElement }: CoverageTable,
    private readonly weights: Float64Array,
    private readonly seen: CoverageTracker<Element>,
  ) {
    const { needs } = seen;
    this.value = seen.value;
    this.byItem = byItem;
    this.worth = weights.map((weight, element) => (needs[element] > 0 ? weight : 0));
    this.firsts = new Int32Array(needs.length + 1);
    needs.forEach((need, element) => {
      const coverers = byElement.starts[element + 1] - byElement.starts[element];
      this.firsts[element + 1] = this.firsts[element] + Math.min(need, coverers);
    });
    this.chances = new Float64Array(this.firsts[needs.length]);
    for (let element = 0; element < needs.length; element++) {
      if (this.firsts[element] < this.firsts[element + 1]) this.chances[this.firsts[element]] = 1;
    }
  }

  gain(item: number): number {
    const { starts, columns } = this.byItem;
    const earlier = this.timesAdded.get(item) ?? 0;
    let gain = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      gain += this.chanceOfCounting(item, at, earlier) * this.worth[columns[at]];
    }
    return gain;
  }

  add(item: number): void {
    const { starts, columns } = this.byItem;
    const { chances, firsts } = this;
    const earlier = this.timesAdded.get(item) ?? 0;
    this.value += this.gain(item);
    this.timesAdded.set(item, earlier + 1);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      const covers = this.chanceOfCounting(item, at, earlier);
      let unmet = 0;
      let fewer = 0;
      for (let slot = firsts[element]; slot < firsts[element + 1]; slot++) {
        const before = chances[slot];
        chances[slot] = before * (1 - covers) + fewer * covers;
        unmet += chances[slot];
        fewer = before;
      }
      this.worth[element] = Math.min(this.worth[element], unmet * this.weights[element]);
    }
  }

  /** A retry counts only if the earlier attempts missed. Taking it as a new event keeps the mean. */
  private chanceOfCounting(item: number, at: number, earlier: number): number {
    const element = this.byItem.columns[at];
    const covers = this.byItem.probabilities[at];
    if (!this.seen.isOpenTo(item, element)) return 0;
    return earlier > 0 && this.seen.needs[element] > 1 ? covers * (1 - covers) ** earlier : covers;
  }
}
