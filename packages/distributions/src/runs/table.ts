import { InputError, type RunsKind, type Timeline } from '@subcover/types';
import { Column } from './column.js';
import { originalsOf } from './copies.js';
import { defaultDistances, type Distances } from './distance.js';
import { donorsFor, type Donors } from './donors.js';
import type { PastRunsOptions } from './options.js';
import { seriesOf } from './time/series.js';
import { timelineOf } from './time/timeline.js';

/** All of a log's runs, which its parts share. A row is a run's number here. What is dear waits for its first use. */
export class Table<Outcome> {
  readonly kind: RunsKind;
  readonly rowCount: number;
  readonly itemCount: number;
  private readonly measure: Distances<Outcome>;
  private readonly columns: Column<Outcome>[] = [];
  private readonly donors: Donors[] = [];
  private knownTimeline?: Timeline | null;
  private knownOriginals?: Int32Array | null;

  constructor(
    private readonly runs: readonly (readonly (Outcome | undefined)[])[],
    readonly options: PastRunsOptions<Outcome>,
  ) {
    const { kind = 'together', distance } = options;
    this.kind = kind;
    this.rowCount = runs.length;
    this.itemCount = runs.reduce((most, run) => Math.max(most, run.length), 0);
    this.measure = distance
      ? (outcome, others) => others.map((other) => distance(outcome, other))
      : defaultDistances;
  }

  column(item: number): Column<Outcome> {
    if (this.columns[item] !== undefined) return this.columns[item];
    const byRun = this.runs.map((run) => run[item]);
    const gap = byRun.indexOf(undefined);
    if (this.kind === 'exhaustive' && gap >= 0) {
      throw new InputError(`run ${gap}, item ${item}`, 'exhaustive runs have no gaps. Fill it in.');
    }
    return (this.columns[item] = new Column(byRun, this.measure));
  }

  /** Other rows, in the order in which they should fill this one's gaps. */
  donorsOf(row: number): Donors {
    return (this.donors[row] ??= donorsFor(this, row));
  }

  get timeline(): Timeline | undefined {
    const { order = 'none' } = this.options;
    if (order === 'none' || this.kind === 'exhaustive') return undefined;
    if (this.knownTimeline === undefined)
      this.knownTimeline = timelineOf(seriesOf(this), this.rowCount, order === 'time') ?? null;
    return this.knownTimeline ?? undefined;
  }

  get originals(): Int32Array | undefined {
    if (this.kind === 'exhaustive') return undefined;
    if (this.knownOriginals === undefined) this.knownOriginals = originalsOf(this) ?? null;
    return this.knownOriginals ?? undefined;
  }
}
