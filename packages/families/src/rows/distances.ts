/** A squared distance below this share of the points' squared lengths is the rounding of a dot product. */
const ROUNDING = 1e-14;

/** `fill` works on this many rows at once, so that each number that is loaded is used as often. */
const BLOCK = 4;

/** Squared distances between points, from dot products. Either method gives the very same number. */
export class Distances {
  readonly count: number;

  constructor(
    private readonly values: Float64Array,
    readonly width: number,
    /** Each point's squared length. */
    readonly lengths: Float64Array,
  ) {
    this.count = lengths.length;
  }

  between(a: number, b: number): number {
    const { values, width, lengths } = this;
    let dot = 0;
    for (let at = a * width, other = b * width, end = at + width; at < end; at++, other++)
      dot += values[at] * values[other];
    return squared(lengths[a] + lengths[b], dot);
  }

  /** Visits each of these rows with its squared distances, in an array that is used again. `later` takes rows in order. */
  forEach(
    rows: ArrayLike<number>,
    to: 'all' | 'later',
    visit: (row: number, distances: Float64Array) => void,
  ): void {
    const block = Array.from({ length: BLOCK }, () => new Float64Array(this.count));
    for (let first = 0; first < rows.length; first += BLOCK) {
      const some = block.map((_, at) => rows[Math.min(first + at, rows.length - 1)]);
      this.fill(some, to === 'all' ? 0 : some[0], block);
      for (let at = 0; at < BLOCK && first + at < rows.length; at++) visit(some[at], block[at]);
    }
  }

  private fill(
    [a, b, c, d]: readonly number[],
    from: number,
    [toA, toB, toC, toD]: Float64Array[],
  ): void {
    const { values, width, lengths, count } = this;
    const [atA, atB, atC, atD] = [a * width, b * width, c * width, d * width];
    for (let p = from; p < count; p += 2) {
      const q = Math.min(p + 1, count - 1);
      const [atP, atQ] = [p * width, q * width];
      // prettier-ignore
      let ap = 0, bp = 0, cp = 0, dp = 0, aq = 0, bq = 0, cq = 0, dq = 0;
      for (let k = 0; k < width; k++) {
        const ofP = values[atP + k];
        const ofQ = values[atQ + k];
        const ofA = values[atA + k];
        const ofB = values[atB + k];
        const ofC = values[atC + k];
        const ofD = values[atD + k];
        ap += ofA * ofP;
        bp += ofB * ofP;
        cp += ofC * ofP;
        dp += ofD * ofP;
        aq += ofA * ofQ;
        bq += ofB * ofQ;
        cq += ofC * ofQ;
        dq += ofD * ofQ;
      }
      toA[p] = squared(lengths[a] + lengths[p], ap);
      toB[p] = squared(lengths[b] + lengths[p], bp);
      toC[p] = squared(lengths[c] + lengths[p], cp);
      toD[p] = squared(lengths[d] + lengths[p], dp);
      toA[q] = squared(lengths[a] + lengths[q], aq);
      toB[q] = squared(lengths[b] + lengths[q], bq);
      toC[q] = squared(lengths[c] + lengths[q], cq);
      toD[q] = squared(lengths[d] + lengths[q], dq);
    }
  }
}

function squared(lengths: number, dot: number): number {
  const distance = lengths - 2 * dot;
  return distance > ROUNDING * lengths ? distance : 0;
}
