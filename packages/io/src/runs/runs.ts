import {
  LIMITS,
  type BuildOptions,
  type CoverageModel,
  type ModelBuilder,
  type RunLog,
} from '@subcover/model';
import { checkLimit, Column, groupBy } from '@subcover/model/internal';
import { settleCosts } from './costs.js';
import { mergeAlike, withShares } from './marginals.js';

/** A log as a file gives it, before it is known how its runs relate. */
export type Measured = Omit<RunLog, 'kind' | 'isDetected'>;

/** Notes how each item turned out in each run, and in the end counts the runs as its outcomes. */
export class Runs {
  /** After `build`, how many entries took their item's mean for want of a cost of their own. */
  unpriced = 0;
  private readonly ids: string[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly entries = new Map<number, number>();
  private readonly items = new Column(Int32Array);
  private readonly runs = new Column(Int32Array);
  private readonly branches = new Column(Int32Array);
  private readonly costs = new Column(Float64Array);
  private readonly payments = new Column(Int32Array);
  private last = { key: -1, entry: -1 };

  constructor(
    private readonly builder: ModelBuilder,
    private readonly place: () => string,
  ) {}

  /** Of all items together. */
  get count(): number {
    return this.items.length;
  }

  /** The index of the run with this id. Ids with the same key are one run. */
  run(id: string, key: string = id): number {
    let run = this.indexes.get(key);
    if (run === undefined) {
      checkLimit(this.place, 'idLength', id.length);
      checkLimit(this.place, 'outcomes', this.ids.length + 1);
      this.indexes.set(key, (run = this.ids.push(id) - 1));
    }
    return run;
  }

  has(item: number, run: number): boolean {
    return this.entries.has(keyOf(item, run));
  }

  /** The builder's branch for what the item covered in this run. */
  branch(item: number, run: number): number {
    const entry = this.entry(item, run);
    return this.branches.values[entry];
  }

  /** Notes what the item cost in this run, and gives the mean of all that was noted for it. */
  pay(item: number, run: number, cost: number): number {
    const entry = this.entry(item, run);
    const { costs, payments } = this;
    while (costs.length <= entry) for (const each of [costs, payments]) each.push(0);
    return (costs.values[entry] += (cost - costs.values[entry]) / ++payments.values[entry]);
  }

  /** Says that a branch came about in a run that the item does not have yet. */
  record(item: number, run: number, branch: number): void {
    checkLimit(this.place, 'outcomes', this.count + 1);
    this.entries.set(keyOf(item, run), this.count);
    this.items.push(item);
    this.runs.push(run);
    this.branches.push(branch);
  }

  /** An item with costs in its runs gets their mean. */
  build(options: BuildOptions = {}): { model: CoverageModel; measured: Measured } {
    const packedOf = new Int32Array(this.builder.branchCount).fill(-1);
    const packed = this.builder.build({
      ...options,
      onBranch: (branch, index) => (packedOf[branch] = index),
    });
    const byRun = groupBy(this.runs.view(), this.ids.length).order;
    const itemsByRun = byRun.map((entry) => this.items.values[entry]);
    const { starts, order } = groupBy(itemsByRun, packed.costs.length);
    const entries = order.map((at) => byRun[at]);
    const { model, mergedOf } = mergeAlike(packed, (item) => starts[item] < starts[item + 1]);
    const paid = (entry: number): number =>
      this.payments.values[entry] > 0 ? this.costs.values[entry] : NaN;
    const { costs, unpriced } =
      this.costs.length > 0
        ? settleCosts(model.costs, starts, Float64Array.from(entries, paid))
        : { unpriced: 0 };
    this.unpriced = unpriced;
    const measured = {
      ...(costs && { costs }),
      runIds: this.ids,
      starts,
      runs: entries.map((entry) => this.runs.values[entry]),
      branches: entries.map((entry) => mergedOf[packedOf[this.branches.values[entry]]] ?? -1),
    };
    return { model: withShares(model, measured), measured };
  }

  private entry(item: number, run: number): number {
    const key = keyOf(item, run);
    if (key === this.last.key) return this.last.entry;
    const entry = this.entries.get(key) ?? this.count;
    if (entry === this.count) this.record(item, run, this.builder.branch(item));
    this.last = { key, entry };
    return entry;
  }
}

function keyOf(item: number, run: number): number {
  return item * LIMITS.outcomes + run;
}
