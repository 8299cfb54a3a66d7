import { zeros, type SparseRows } from '@subcover/types';

/** A smaller chance would round a saving to nothing, or overflow a price. */
const LEAST_PROBABILITY = 1e-9;

/** The fields of an item's record. */
const GAIN = 0;
const COST = 1;
const SIZE = 2;
const SLOT = 3;
const FIELDS = 4;

/**
 * The untried items that cover the elements opened so far. On a large instance the time goes in
 * waiting for memory, so an item's facts lie side by side, and no loop branches on one as it arrives.
 */
export class Touched {
  private readonly reals: Float32Array;
  private readonly wholes: Int32Array;
  private readonly items: Int32Array;
  private count = 0;

  constructor(
    private readonly byElement: SparseRows,
    costs: Float64Array,
  ) {
    this.reals = new Float32Array(FIELDS * costs.length);
    this.wholes = new Int32Array(this.reals.buffer);
    this.items = new Int32Array(costs.length + 1);
    for (let item = 0; item < costs.length; item++) this.reals[FIELDS * item + COST] = costs[item];
  }

  /** Counts the element towards its untried items, and returns how many there are. */
  open(element: number, weight: number, tried: ArrayLike<number>): number {
    const { starts, columns, probabilities } = this.byElement;
    const { reals, wholes, items } = this;
    let { count } = this;
    let coverers = 0;
    for (let at = starts[element], end = starts[element + 1]; at < end; at++) {
      const item = columns[at];
      if (tried[item] !== 0) continue;
      items[count] = item;
      count += (wholes[FIELDS * item + SIZE]++ - 1) >>> 31;
      reals[FIELDS * item + GAIN] += Math.max(LEAST_PROBABILITY, probabilities[at]) * weight;
      coverers++;
    }
    this.count = count;
    return coverers;
  }

  all(): number[] {
    return Array.from(this.items.subarray(0, this.count));
  }

  /** Copies out, for each of the element's items, its cost and its gain, which is 0 if it was tried. */
  read(element: number, costs: Float32Array, gains: Float32Array): void {
    const { starts, columns } = this.byElement;
    const { reals } = this;
    for (let at = starts[element], end = starts[element + 1], to = 0; at < end; at++, to++) {
      costs[to] = reals[FIELDS * columns[at] + COST];
      gains[to] = reals[FIELDS * columns[at] + GAIN];
    }
  }

  /** Adds an untried item to `kept`, once. */
  keep(item: number, kept: number[]): void {
    const { wholes } = this;
    if (wholes[FIELDS * item + SLOT] === 0 && wholes[FIELDS * item + SIZE] > 0)
      wholes[FIELDS * item + SLOT] = kept.push(item);
  }

  /** The entries of these items for the open elements, which are numbered by their place in `open`. */
  rowsOf(items: readonly number[], open: readonly number[]): SparseRows {
    const { byElement, wholes } = this;
    const starts = zeros(Int32Array, items.length + 1);
    // A slot now holds one more than the position of its item's next entry.
    for (let row = 0; row < items.length; row++) {
      starts[row + 1] = starts[row] + wholes[FIELDS * items[row] + SIZE];
      wholes[FIELDS * items[row] + SLOT] = starts[row] + 1;
    }
    const columns = zeros(Int32Array, starts[items.length]);
    const probabilities = zeros(Float64Array, starts[items.length]);
    for (let index = 0; index < open.length; index++) {
      const end = byElement.starts[open[index] + 1];
      for (let at = byElement.starts[open[index]]; at < end; at++) {
        const slot = FIELDS * byElement.columns[at] + SLOT;
        if (wholes[slot] === 0) continue;
        const entry = wholes[slot]++ - 1;
        columns[entry] = index;
        probabilities[entry] = Math.max(LEAST_PROBABILITY, byElement.probabilities[at]);
      }
    }
    return { starts, columns, probabilities };
  }

  clear(): void {
    const { wholes, items } = this;
    for (let at = 0; at < this.count; at++) {
      const record = FIELDS * items[at];
      wholes[record + GAIN] = wholes[record + SIZE] = wholes[record + SLOT] = 0;
    }
    this.count = 0;
  }
}
