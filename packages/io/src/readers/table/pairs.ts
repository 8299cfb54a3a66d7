import type { BuildOptions, ModelBuilder } from '@subcover/model';
import { Column } from '@subcover/model/internal';
import { chance as percent } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { isWithin } from '../../table/distances.js';
import { flagReader } from '../../table/flags.js';
import type { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import type { Layout } from './layout.js';
import { Verdicts } from './verdicts.js';

/** Settles whether a row's pair is covered, and with what chance. */
export class Pairs {
  private readonly pairRows = new Column(Int32Array);
  /** What a row must pass to cover. */
  private readonly tests: ((row: Row) => boolean)[] = [];
  private readonly verdicts: Verdicts | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly builder: ModelBuilder,
    private readonly numbers: Numbers,
    private readonly options: ReadOptions,
  ) {
    const { headed, columns, condition } = layout;
    const { flag, distance } = columns;
    if (flag !== undefined) this.tests.push(flagReader(headed, flag, options.flagValues));
    if (condition) this.tests.push((row) => condition.holds(row));
    // The rows of a period are bound to differ, and any one of them is enough.
    if (this.tests.length > 0 && !options.runBy) this.verdicts = new Verdicts();
    if (distance !== undefined) this.tests.push((row) => isWithin(row, distance, numbers, options));
  }

  /** The chance that the row covers each element that it names. */
  chanceIn(row: Row): number {
    for (const test of this.tests) if (!test(row)) return 0;
    const { headed, columns } = this.layout;
    const column = columns.probability;
    if (column === undefined) return 1;
    if (row.cells[column]) return this.numbers.probability(row, column);
    headed.table.remarks.tally(
      'no probability',
      () => `${headed.place(row.number, column)}: the cell is empty, so the probability is 1.`,
    );
    return 1;
  }

  add(branch: number, element: number, chance: number, row: number): void {
    if (this.verdicts) this.verdicts.add(branch, element, chance, row);
    else if (chance > 0 || this.tests.length === 0) this.cover(branch, element, chance, row);
  }

  /** Where rows repeat a pair and disagree, they are one try in a log, and else so many tries. */
  finish(): BuildOptions {
    const { headed, columns, runs, visits } = this.layout;
    const isLog = runs.length + visits.length > 0;
    this.verdicts?.forEach(this.builder, (branch, element, chance, row, share) => {
      this.cover(branch, element, isLog ? chance : chance * share, row);
      if (share === 1) return;
      headed.table.remarks.tally('disagreement', () =>
        isLog
          ? `${headed.place(row)}: rows of this run repeat this one and disagree. They were read as one try, which covered if any of them did. If they are runs of their own, add the column that tells them apart to --run-column.`
          : `${headed.place(row)}: other rows repeat this one and disagree. They were read as tries, so its chance is the share that covered, ${percent(share)}. If a column tells the tries apart, give --run-column.`,
      );
    });
    return { pairPlace: (pair) => headed.place(this.pairRows.values[pair], columns.probability) };
  }

  private cover(branch: number, element: number, chance: number, row: number): void {
    this.builder.cover(branch, element, chance);
    if (this.layout.columns.probability !== undefined) this.pairRows.push(row);
  }
}
