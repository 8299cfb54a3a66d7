import type { BuildOptions, CoverageModel, ModelBuilder, RunLog } from '@subcover/model';
import { checkLimit, Column, groupBy } from '@subcover/model/internal';
import { mergeAlike, withShares } from './marginals.js';

/** A log as a file gives it, before it is known how its runs relate. */
export type Measured = Omit<RunLog, 'kind' | 'isDetected'>;

/** Notes how each item turned out in each run, and in the end counts the runs as its outcomes. */
export class Runs {
  private readonly ids: string[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly branchOfEntry = new Map<string, number>();
  private readonly items = new Column(Int32Array);
  private readonly runs = new Column(Int32Array);
  private readonly branches = new Column(Int32Array);
  private last = { item: -1, run: -1, branch: -1 };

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
    return this.branchOfEntry.has(`${item} ${run}`);
  }

  /** The builder's branch for what the item covered in this run. */
  branch(item: number, run: number): number {
    if (item === this.last.item && run === this.last.run) return this.last.branch;
    let branch = this.branchOfEntry.get(`${item} ${run}`);
    if (branch === undefined) this.record(item, run, (branch = this.builder.branch(item)));
    this.last = { item, run, branch };
    return branch;
  }

  /** Says that a branch came about in a run that the item does not have yet. */
  record(item: number, run: number, branch: number): void {
    checkLimit(this.place, 'outcomes', this.count + 1);
    this.branchOfEntry.set(`${item} ${run}`, branch);
    this.items.push(item);
    this.runs.push(run);
    this.branches.push(branch);
  }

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
    const measured = {
      runIds: this.ids,
      starts,
      runs: entries.map((entry) => this.runs.values[entry]),
      branches: entries.map((entry) => mergedOf[packedOf[this.branches.values[entry]]] ?? -1),
    };
    return { model: withShares(model, measured), measured };
  }
}
