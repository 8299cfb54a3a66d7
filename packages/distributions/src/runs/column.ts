import { keyOf, type Distances } from './distance.js';

/** The most distances that one item remembers. */
const REMEMBERED = 1 << 19;

/** What one item did in each run of a log. */
export class Column<Outcome> {
  /** Its distinct outcomes. */
  readonly outcomes: Outcome[] = [];
  /** By run: a place in `outcomes`, or -1 where the item was not measured. */
  readonly places: Int32Array;
  private readonly known = new Map<Outcome, Float32Array>();

  constructor(
    byRun: readonly (Outcome | undefined)[],
    private readonly measure: Distances<Outcome>,
  ) {
    const byIdentity = new Map<Outcome, number>();
    const byKey = new Map<string, number>();
    this.places = Int32Array.from(byRun, (outcome) => {
      if (outcome === undefined) return -1;
      let place = byIdentity.get(outcome);
      if (place !== undefined) return place;
      const key = keyOf(outcome);
      place = byKey.get(key) ?? this.outcomes.push(outcome) - 1;
      byKey.set(key, place);
      byIdentity.set(outcome, place);
      return place;
    });
  }

  /** How far the outcome lies from each of `outcomes`. */
  distances(outcome: Outcome): Float32Array {
    let distances = this.known.get(outcome);
    if (distances !== undefined) return distances;
    distances = Float32Array.from(this.measure(outcome, this.outcomes));
    // Only the log's own outcomes come up again, and a caller may change any other.
    if (this.known.size * distances.length < REMEMBERED && this.outcomes.includes(outcome)) {
      this.known.set(outcome, distances);
    }
    return distances;
  }
}
