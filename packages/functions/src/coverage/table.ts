import {
  checkArray,
  InputError,
  type CoverageTable,
  type Distribution,
  type ItemList,
  type SparseRows,
} from '@subcover/types';
import { checkList, namingItem } from '../outcome-checks.js';
import type { ElementIndex } from './elements.js';

/** A support larger than this is sampled, as if it were unknown. */
const LARGEST_SUPPORT = 1 << 20;

/** Outcomes whose probabilities sum this close to 1 cover their common elements surely. */
const ROUNDING = 1e-9;

/** The table of these items, or undefined if one of them can only be sampled. */
export function tabulate<Element>(
  items: ItemList<ArrayLike<Element>>,
  elements: ElementIndex<Element>,
): CoverageTable | undefined {
  const rows = new RowWriter(items.length, elements.count);
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    if (item === undefined) return undefined;
    if (!namingItem(item, () => writeChances(rows, item.distribution, elements))) return undefined;
    rows.endRow();
  }
  return tableOf(rows.finish(), elements.count);
}

export function tableOf(byItem: SparseRows, elementCount: number): CoverageTable {
  return { byItem, byElement: transpose(byItem, elementCount) };
}

function writeChances<Element>(
  rows: RowWriter,
  distribution: Distribution<ArrayLike<Element>>,
  elements: ElementIndex<Element>,
): boolean {
  const chances = distribution.elementChances?.();
  if (chances !== undefined) checkArray('elementChances', chances.elements);
  if (chances !== undefined) {
    rows.beginOutcome();
    for (let at = 0; at < chances.elements.length; at++) {
      if (rows.add(elements.indexOf(chances.elements[at]), chances.probabilities[at])) continue;
      const place = `element ${String(chances.elements[at])}`;
      throw new InputError(place, 'it has two probabilities. List each element once.');
    }
    return true;
  }
  const support = distribution.support?.(LARGEST_SUPPORT);
  for (const { outcome, probability } of support ?? []) {
    checkList(outcome, 'elements');
    rows.beginOutcome();
    for (let at = 0; at < outcome.length; at++) {
      rows.add(elements.indexOf(outcome[at]), probability);
    }
  }
  return support !== undefined;
}

/** Builds compressed rows, summing an element's probability over the outcomes of a row. */
class RowWriter {
  private readonly starts: Int32Array;
  private readonly entryOf: Int32Array;
  private readonly lastOutcomeOf: Int32Array;
  private columns = new Int32Array(1024);
  private probabilities = new Float64Array(1024);
  private row = 0;
  private outcome = 0;
  private size = 0;

  constructor(rowCount: number, columnCount: number) {
    this.starts = new Int32Array(rowCount + 1);
    this.entryOf = new Int32Array(columnCount).fill(-1);
    this.lastOutcomeOf = new Int32Array(columnCount);
  }

  beginOutcome(): void {
    this.outcome++;
  }

  /** False, and nothing is added, if the current outcome has this column already. */
  add(column: number, probability: number): boolean {
    if (this.lastOutcomeOf[column] === this.outcome) return false;
    this.lastOutcomeOf[column] = this.outcome;
    if (probability === 0) return true;
    const entry = this.entryOf[column];
    if (entry >= this.starts[this.row]) {
      const sum = this.probabilities[entry] + probability;
      this.probabilities[entry] = sum > 1 - ROUNDING ? 1 : sum;
      return true;
    }
    if (this.size === this.columns.length) this.grow();
    this.entryOf[column] = this.size;
    this.columns[this.size] = column;
    this.probabilities[this.size++] = probability;
    return true;
  }

  endRow(): void {
    this.starts[++this.row] = this.size;
  }

  finish(): SparseRows {
    return {
      starts: this.starts,
      columns: this.columns.subarray(0, this.size),
      probabilities: this.probabilities.subarray(0, this.size),
    };
  }

  private grow(): void {
    const { columns, probabilities } = this;
    this.columns = new Int32Array(2 * this.size);
    this.probabilities = new Float64Array(2 * this.size);
    this.columns.set(columns);
    this.probabilities.set(probabilities);
  }
}

function transpose(rows: SparseRows, columnCount: number): SparseRows {
  const starts = new Int32Array(columnCount + 1);
  for (let at = 0; at < rows.columns.length; at++) starts[rows.columns[at] + 1]++;
  for (let column = 0; column < columnCount; column++) starts[column + 1] += starts[column];

  const next = starts.slice(0, columnCount);
  const columns = new Int32Array(rows.columns.length);
  const isAlike = areAlike(rows.probabilities);
  const probabilities = isAlike ? rows.probabilities : new Float64Array(rows.columns.length);
  for (let row = 0; row + 1 < rows.starts.length; row++) {
    for (let at = rows.starts[row], end = rows.starts[row + 1]; at < end; at++) {
      const entry = next[rows.columns[at]]++;
      columns[entry] = row;
      if (!isAlike) probabilities[entry] = rows.probabilities[at];
    }
  }
  return { starts, columns, probabilities };
}

function areAlike(values: Float64Array): boolean {
  for (let at = 1; at < values.length; at++) if (values[at] !== values[0]) return false;
  return true;
}
