/**
 * Draws entries in proportion to their masses, in constant time (Chen and Asau, 1974). Each row of
 * entries is a lottery of its own.
 */
export class Lottery {
  /** The share of its row's mass that lies up to and with each entry. */
  private readonly shares: Float64Array;
  /** The first entry that a ticket in each equal part of a row can draw. */
  private readonly guides: Int32Array;

  constructor(entries: number) {
    this.shares = new Float64Array(entries);
    this.guides = new Int32Array(entries);
  }

  /** Sets up the row from `first` up to `end`, and returns its mass. */
  fill(first: number, end: number, massOf: (entry: number) => number): number {
    const { shares, guides } = this;
    let mass = 0;
    for (let entry = first; entry < end; entry++) shares[entry] = mass += massOf(entry);
    for (let entry = first, part = first; entry < end; entry++) {
      shares[entry] /= mass;
      while (part < end && part - first < shares[entry] * (end - first)) guides[part++] = entry;
    }
    return mass;
  }

  /** The entry that a ticket in [0, 1) draws. */
  draw(first: number, end: number, ticket: number): number {
    let entry = this.guides[first + ((ticket * (end - first)) | 0)];
    while (this.shares[entry] <= ticket) entry++;
    return entry;
  }
}
