import {
  InputError,
  type Distribution,
  type Observation,
  type PastRuns,
  type RandomSource,
  type RunsKind,
  type World,
} from '@subcover/types';
import { empirical } from '../empirical.js';
import { finite } from '../finite.js';
import { Column } from './column.js';
import { defaultDistances, type Distances } from './distance.js';
import { weightsByDistance } from './weights.js';

const KINDS: readonly RunsKind[] = ['together', 'separate', 'exhaustive'];

/** Where held-out runs have not chosen: about a fifth of a log's runs then carry the weight. */
const DEFAULT_SHARPNESS = 2;

export interface PastRunsOptions<Outcome> {
  /** Default `together`. */
  readonly kind?: RunsKind;
  /** 0 for equal outcomes. Default: for lists, the elements that only one has; else 0 or 1. */
  readonly distance?: (first: Outcome, second: Outcome) => number;
}

/**
 * A log as a source of worlds. `runs[run][item]` is an outcome, or undefined where the item was not
 * measured. Give it to an instance as `worlds`, and each item its `marginal` as `distribution`.
 */
export function pastRuns<Outcome>(
  runs: readonly (readonly (Outcome | undefined)[])[],
  { kind = 'together', distance }: PastRunsOptions<Outcome> = {},
): PastRuns<Outcome> {
  if (runs.length === 0) throw new InputError('runs', 'there are none. Give at least one.');
  if (!KINDS.includes(kind)) {
    throw new InputError('kind', `${JSON.stringify(kind)} is not known. Give ${KINDS.join(', ')}.`);
  }
  const measure: Distances<Outcome> = distance
    ? (outcome, others) => others.map((other) => distance(outcome, other))
    : defaultDistances;
  const columns: Column<Outcome>[] = [];
  const columnOf = (item: number): Column<Outcome> => {
    if (columns[item] !== undefined) return columns[item];
    const byRun = runs.map((run) => run[item]);
    const gap = byRun.indexOf(undefined);
    if (kind === 'exhaustive' && gap >= 0) {
      throw new InputError(`run ${gap}, item ${item}`, 'exhaustive runs have no gaps. Fill it in.');
    }
    return (columns[item] = new Column(byRun, measure));
  };
  return new Log(kind, [...runs.keys()], columnOf);
}

class Log<Outcome> implements PastRuns<Outcome> {
  readonly count: number;
  private readonly measuredIn: number[][] = [];

  /** `rows` are this log's runs, by their place in the columns, which parts of a log share. */
  constructor(
    readonly kind: RunsKind,
    private readonly rows: readonly number[],
    private readonly columnOf: (item: number) => Column<Outcome>,
    private readonly whole?: Log<Outcome>,
  ) {
    this.count = rows.length;
  }

  measured(item: number): number {
    return this.rowsWith(item).length;
  }

  marginal(item: number): Distribution<Outcome> {
    const { outcomes, places } = this.columnOf(item);
    return empirical(this.rowsToDraw(item).map((row) => outcomes[places[row]]));
  }

  world(run: number, random: RandomSource, peers: readonly number[] = []): World<Outcome> {
    return (item, attempt) => {
      const { outcomes, places } = this.columnOf(item);
      const own = places[this.rows[run]];
      if (attempt === 0 && own >= 0) return outcomes[own];
      const near = peers.map((peer) => this.rows[peer]).filter((row) => places[row] >= 0);
      const rows = attempt === 0 && near.length > 0 ? near : this.rowsToDraw(item);
      return this.draw(item, rows, random.derive(attempt));
    };
  }

  given(observed: readonly Observation<Outcome>[]): (random: RandomSource) => World<Outcome> {
    if (this.kind === 'separate') {
      return (random) => (item, attempt) =>
        this.draw(item, this.rowsToDraw(item), random.derive(attempt));
    }
    const run = finite(
      Array.from(this.weights(observed), (probability, outcome) => ({ outcome, probability })),
    );
    return (random) => this.world(run.sample(random.derive('run').stream(0)), random);
  }

  weights(
    observed: readonly Observation<Outcome>[],
    sharpness: number = DEFAULT_SHARPNESS,
  ): Float64Array {
    const distances = this.distances(this.kind === 'separate' ? [] : observed);
    return weightsByDistance(distances, this.kind === 'exhaustive' ? Infinity : sharpness);
  }

  fits(observed: readonly Observation<Outcome>[]): boolean {
    return this.distances(observed).includes(0);
  }

  only(runs: readonly number[]): PastRuns<Outcome> {
    const rows = runs.map((run) => this.rows[run]);
    return new Log(this.kind, rows, this.columnOf, this);
  }

  /** A run that did not measure an item is taken to lie as far off as the others do. */
  private distances(observed: readonly Observation<Outcome>[]): Float64Array {
    const { rows } = this;
    const total = new Float64Array(rows.length);
    // Later attempts are independent, so only an item's first tells which run this is like.
    const met = new Set<number>();
    for (const { item, outcome } of observed) {
      if (met.size === met.add(item).size || this.measured(item) === 0) continue;
      const column = this.columnOf(item);
      const { places } = column;
      const distances = column.distances(outcome);
      const measured = this.rowsWith(item);
      const usual =
        measured.length < rows.length
          ? measured.reduce((sum, row) => sum + distances[places[row]], 0) / measured.length
          : 0;
      for (let run = 0; run < rows.length; run++) {
        total[run] += places[rows[run]] < 0 ? usual : distances[places[rows[run]]];
      }
    }
    return total;
  }

  private draw(item: number, rows: readonly number[], random: RandomSource): Outcome {
    const { outcomes, places } = this.columnOf(item);
    return outcomes[places[rows[Math.floor(random.stream(item)() * rows.length)]]];
  }

  private rowsWith(item: number): number[] {
    const { places } = this.columnOf(item);
    return (this.measuredIn[item] ??= this.rows.filter((row) => places[row] >= 0));
  }

  private rowsToDraw(item: number): number[] {
    if (this.measured(item) > 0) return this.rowsWith(item);
    if (this.whole !== undefined) return this.whole.rowsToDraw(item);
    throw new InputError(`item ${item}`, 'no run measured it. Leave it out, or add a run with it.');
  }
}
