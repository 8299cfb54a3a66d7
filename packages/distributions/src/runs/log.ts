import {
  InputError,
  type Distribution,
  type Observation,
  type PastRuns,
  type RandomSource,
  type RunsKind,
  type SplitRuns,
  type Timeline,
  type World,
} from '@subcover/types';
import { isThin } from '@subcover/types/internal';
import { finite } from '../finite.js';
import { loansFor, NO_LOANS, type Loans } from './loans.js';
import type { Table } from './table.js';
import { weightsByAge } from './time/recency.js';
import { weightsByDistance } from './weights.js';

/** Where held-out runs have not chosen: about a fifth of a log's runs then carry the weight. */
const DEFAULT_SHARPNESS = 2;

/** In place of a row: the try brings nothing, although no run shows that. */
const NOTHING = -1;

/** Some rows of a table. Its runs are numbered by their place in `rows`. */
export class Log<Outcome> implements PastRuns<Outcome> {
  readonly kind: RunsKind;
  readonly count: number;
  /** By row of the table: its run here, or -1. */
  private readonly runOf: Int32Array;
  private readonly measuredIn: (readonly number[])[] = [];
  private knownRecency?: Float64Array;

  constructor(
    private readonly table: Table<Outcome>,
    private readonly rows: readonly number[],
    private readonly whole?: Log<Outcome>,
    private readonly loansOf: (item: number) => Loans = () => NO_LOANS,
  ) {
    this.kind = table.kind;
    this.count = rows.length;
    this.runOf = new Int32Array(table.rowCount).fill(-1);
    rows.forEach((row, run) => (this.runOf[row] = run));
  }

  get timeline(): Timeline | undefined {
    return this.table.timeline;
  }

  get originals(): number[] | undefined {
    const { originals } = this.table;
    const firsts: number[] = [];
    return originals && this.rows.map((row, run) => (firsts[originals[row]] ??= run));
  }

  measured(item: number): number {
    return this.rowsWith(item).length;
  }

  marginal(item: number): Distribution<Outcome> {
    if (this.measured(item) === 0) return this.wider(item).marginal(item);
    const { outcomes, places } = this.table.column(item);
    const { recency, runOf } = this;
    const weights = new Float64Array(outcomes.length);
    let total = 0;
    for (const row of this.rowsWith(item)) {
      weights[places[row]] += recency[runOf[row]];
      total += recency[runOf[row]];
    }
    const doubt = this.doubtOf(item);
    const chances = outcomes.map((outcome, place) => ({
      outcome,
      probability: ((1 - doubt) * weights[place]) / total,
    }));
    return finite(chances, doubt > 0 ? { otherwise: this.table.options.nothing } : {});
  }

  world(run: number, random: RandomSource, peers: readonly number[] = []): World<Outcome> {
    const row = this.rows[run];
    const isPeer = new Set(peers.map((peer) => this.rows[peer]));
    return this.worldAt(row, random, (item) =>
      isPeer.size === 0 ? undefined : this.nearestWith(item, row, (donor) => isPeer.has(donor)),
    );
  }

  given(observed: readonly Observation<Outcome>[]): (random: RandomSource) => World<Outcome> {
    if (this.kind === 'separate') {
      return (random) => this.worldOf((item, attempt) => this.anyRow(item, random.derive(attempt)));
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
    const isExhaustive = this.kind === 'exhaustive';
    const isRuledOut = this.ruledOutBy(observed);
    const before = isRuledOut?.includes(false)
      ? this.recency.map((weight, run) => (isRuledOut[run] ? 0 : weight))
      : this.recency;
    return weightsByDistance(distances, isExhaustive ? Infinity : sharpness, before);
  }

  fits(observed: readonly Observation<Outcome>[]): boolean {
    return this.distances(observed).includes(0);
  }

  only(runs: readonly number[]): PastRuns<Outcome> {
    return new Log(this.table, this.rowsOf(runs), this);
  }

  split(knownRuns: readonly number[], heldOut: readonly number[]): SplitRuns<Outcome> {
    const loans: Loans[] = [];
    const loansOf = (item: number): Loans => {
      if (loans[item] !== undefined) return loans[item];
      const gaps = this.rowsOf(heldOut).filter((row) => !this.has(item, row));
      const isKnown = (row: number): boolean => known.runOf[row] >= 0;
      return (loans[item] = loansFor(this.table, gaps, this.rowsWith(item), isKnown));
    };
    const known: Log<Outcome> = new Log(this.table, this.rowsOf(knownRuns), this, loansOf);
    return {
      known,
      world: (run, random) =>
        this.worldAt(this.rows[run], random, (item) => loansOf(item).donors.get(this.rows[run])),
    };
  }

  private get recency(): Float64Array {
    return (this.knownRecency ??= weightsByAge(this.count, this.timeline?.halfLife ?? Infinity));
  }

  /** A row as a world. Each gap is filled from the preferred row, or else from the nearest. */
  private worldAt(
    row: number,
    random: RandomSource,
    preferred: (item: number) => number | undefined,
  ): World<Outcome> {
    const isFilled = (item: number): boolean => !this.has(item, row);
    const world = this.worldOf((item, attempt) => {
      if (attempt > 0) return this.anyRow(item, random.derive(attempt));
      if (!isFilled(item)) return row;
      const doubt = this.doubtOf(item);
      if (doubt > 0 && random.derive('doubt').stream(item)() < doubt) return NOTHING;
      return (
        preferred(item) ??
        this.nearestWith(item, row, () => true) ??
        this.anyRow(item, random.derive(0))
      );
    });
    return Object.assign(world, { isFilled });
  }

  /** The world in which each try turns out, and costs, as it did in some row. */
  private worldOf(rowOf: (item: number, attempt: number) => number): World<Outcome> {
    const { costs, nothing } = this.table.options;
    const world = (item: number, attempt: number): Outcome => {
      const { outcomes, places } = this.table.column(item);
      const row = rowOf(item, attempt);
      return row === NOTHING ? (nothing as Outcome) : outcomes[places[row]];
    };
    if (costs === undefined) return world;
    return Object.assign(world, {
      costOf: (item: number, attempt: number) => costs[rowOf(item, attempt)]?.[item],
    });
  }

  /** The chance that a seldom measured item brings nothing where it was not: half a failure more (Jeffreys). */
  private doubtOf(item: number): number {
    const { table } = this;
    const isDoubted =
      table.options.nothing !== undefined && isThin(table.column(item).measuredIn, table.rowCount);
    return isDoubted ? 0.5 / (table.column(item).measuredIn + 1) : 0;
  }

  /** By run: whether a try that was stopped would have ended sooner there. Undefined if none was stopped. */
  private ruledOutBy(observed: readonly Observation<Outcome>[]): boolean[] | undefined {
    const stops = observed.filter(({ stopped }) => stopped);
    if (stops.length === 0) return undefined;
    const { costs } = this.table.options;
    return this.rows.map((row) =>
      stops.some(({ item, cost = 0 }) => (costs?.[row]?.[item] ?? Infinity) <= cost),
    );
  }

  private distances(observed: readonly Observation<Outcome>[]): Float64Array {
    const totals = new Float64Array(this.count);
    // Later attempts are independent, so only an item's first tells which run this is like.
    const met = new Set<number>();
    for (const { item, outcome, stopped } of observed) {
      if (stopped || met.size === met.add(item).size || this.measured(item) === 0) continue;
      this.table.column(item).addDistances(outcome, this.rows, totals);
    }
    return totals;
  }

  /** Whether the item was measured in this row, as far as this part of the log may know. */
  private has(item: number, row: number): boolean {
    const column = this.table.column(item);
    if (this.runOf[row] < 0 || column.places[row] < 0) return false;
    if (!column.hasGaps || this.whole === undefined) return true;
    return this.whole.has(item, row) && !this.loansOf(item).lent.has(row);
  }

  private rowsOf(runs: readonly number[]): number[] {
    return runs.map((run) => this.rows[run]);
  }

  private rowsWith(item: number): readonly number[] {
    if (!this.table.column(item).hasGaps) return this.rows;
    const among = this.whole?.rowsWith(item) ?? this.rows;
    return (this.measuredIn[item] ??= among.filter((row) => this.has(item, row)));
  }

  private nearestWith(
    item: number,
    row: number,
    isAllowed: (row: number) => boolean,
  ): number | undefined {
    const mayGive = (donor: number): boolean => isAllowed(donor) && this.has(item, donor);
    return this.table.donorsOf(row)(this.rowsWith(item), mayGive);
  }

  private anyRow(item: number, random: RandomSource): number {
    const rows = this.rowsWith(item);
    // An item that is new since the log was kept brought nothing in its runs.
    if (this.table.column(item).measuredIn === 0 && this.table.options.nothing !== undefined)
      return NOTHING;
    if (rows.length === 0) return this.wider(item).anyRow(item, random);
    return rows[Math.floor(random.stream(item)() * rows.length)];
  }

  /** Where to turn for an item that these runs never met. */
  private wider(item: number): Log<Outcome> {
    if (this.whole !== undefined) return this.whole;
    throw new InputError(`item ${item}`, 'no run measured it. Leave it out, or add a run with it.');
  }
}
