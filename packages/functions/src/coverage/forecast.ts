import { zeros, type Forecast, type SparseRows } from '@subcover/types';

/** The sum over an item's elements of its chance to cover each, times what each is worth. */
export function expectedWorth(byItem: SparseRows, item: number, worth: Float64Array): number {
  const { starts, columns, probabilities } = byItem;
  let sum = 0;
  for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
    sum += probabilities[at] * worth[columns[at]];
  }
  return sum;
}

/**
 * The closed form of F when no element is needed twice. An element's worth is its weight times
 * the chance that it is still uncovered. Items are independent of each other, so this is exact
 * however the elements of one item depend on each other.
 */
export class CoverageForecast implements Forecast {
  private readonly worth: Float64Array;

  constructor(
    private readonly byItem: SparseRows,
    weights: Float64Array,
    needs: Int32Array,
    public value: number,
  ) {
    this.worth = zeros(Float64Array, weights.length);
    for (let element = 0; element < weights.length; element++) {
      this.worth[element] = needs[element] * weights[element];
    }
  }

  gain(item: number): number {
    return expectedWorth(this.byItem, item, this.worth);
  }

  add(item: number): void {
    const { starts, columns, probabilities } = this.byItem;
    this.value += this.gain(item);
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      this.worth[columns[at]] *= 1 - probabilities[at];
    }
  }
}
