import { keyOf, type Distances } from './distance.js';

/** The most distances that one item remembers. */
const REMEMBERED = 1 << 19;

/** A log, item by item. */
export interface Columns<Outcome> {
  readonly rowCount: number;
  readonly itemCount: number;
  column(item: number): Column<Outcome>;
}

/** What one item did in each run of a log. */
export class Column<Outcome> {
  /** Its distinct outcomes. */
  readonly outcomes: Outcome[] = [];
  /** By run: a place in `outcomes`, or -1 where the item was not measured. */
  readonly places: Int32Array;
  /** In how many runs it was. */
  readonly measuredIn: number;
  private readonly known = new Map<Outcome, Float32Array>();

  constructor(
    byRun: readonly (Outcome | undefined)[],
    private readonly measure: Distances<Outcome>,
  ) {
    const byIdentity = new Map<Outcome, number>();
    const byKey = new Map<string, number>();
    this.places = new Int32Array(byRun.length).fill(-1);
    byRun.forEach((outcome, run) => {
      if (outcome === undefined) return;
      let place = byIdentity.get(outcome);
      if (place === undefined) {
        const key = keyOf(outcome);
        place = byKey.get(key) ?? this.outcomes.push(outcome) - 1;
        byKey.set(key, place);
        byIdentity.set(outcome, place);
      }
      this.places[run] = place;
    });
    this.measuredIn = this.places.reduce((sum, place) => sum + Number(place >= 0), 0);
  }

  get hasGaps(): boolean {
    return this.measuredIn < this.places.length;
  }

  /** How far the outcome lies from each of `outcomes`. */
  private distances(outcome: Outcome): Float32Array {
    let distances = this.known.get(outcome);
    if (distances !== undefined) return distances;
    distances = new Float32Array(this.measure(outcome, this.outcomes));
    // Only the log's own outcomes come up again, and a caller may change any other.
    if (this.known.size * distances.length < REMEMBERED && this.outcomes.includes(outcome)) {
      this.known.set(outcome, distances);
    }
    return distances;
  }

  /**
   * Adds how far this outcome lies from those of some runs to their totals. A run that did not
   * measure the item is taken to lie as far off as the others do.
   */
  addDistances(outcome: Outcome, runs: readonly number[], totals: Float64Array): void {
    const { places } = this;
    const distances = this.distances(outcome);
    const measured = this.hasGaps ? runs.filter((run) => places[run] >= 0) : [];
    const usual = measured.reduce((sum, run) => sum + distances[places[run]], 0) / measured.length;
    for (let at = 0; at < runs.length; at++) {
      totals[at] += places[runs[at]] < 0 ? usual || 0 : distances[places[runs[at]]];
    }
  }
}
