import type { CoverageTable, Forecast, SparseRows } from '@subcover/types';
import { expectedWorth } from './forecast.js';

/** The closed form of F with demands: it follows the distribution of each element's count. */
export class DemandForecast implements Forecast {
  private readonly byItem: SparseRows;
  /** Each element's weight times the chance that its demand is still unmet. */
  private readonly worth: Float64Array;
  /** `chances[firsts[u] + k]` is the chance that u has been covered k times, for k below its need. */
  private readonly chances: Float64Array;
  private readonly firsts: Int32Array;

  constructor(
    { byItem, byElement }: CoverageTable,
    private readonly weights: Float64Array,
    needs: Int32Array,
    public value: number,
  ) {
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
    return expectedWorth(this.byItem, item, this.worth);
  }

  add(item: number): void {
    const { starts, columns, probabilities } = this.byItem;
    const { chances, firsts } = this;
    this.value += this.gain(item);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      const covers = probabilities[at];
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
}
