import type { ModelBuilder } from '@subcover/model';
import { Column, groupBy } from '@subcover/model/internal';

/** Rows that say whether a branch covered an element. The same pair may come again, and disagree. */
export class Verdicts {
  private readonly branches = new Column(Int32Array);
  private readonly elements = new Column(Int32Array);
  private readonly rows = new Column(Int32Array);
  private readonly chances = new Column(Float64Array);

  /** The chance is 0 for a row that does not cover. */
  add(branch: number, element: number, chance: number, row: number): void {
    this.branches.push(branch);
    this.elements.push(element);
    this.chances.push(chance);
    this.rows.push(row);
  }

  /** Visits the rows that cover, in order, each with the share of its pair's rows that do. */
  forEach(
    builder: ModelBuilder,
    visit: (branch: number, element: number, chance: number, row: number, share: number) => void,
  ): void {
    const shares = this.shares(builder);
    this.chances.view().forEach((chance, at) => {
      if (chance > 0)
        visit(
          this.branches.values[at],
          this.elements.values[at],
          chance,
          this.rows.values[at],
          shares[at],
        );
    });
  }

  private shares({ branchCount, elementCount }: ModelBuilder): Float64Array {
    const [elements, chances] = [this.elements.values, this.chances.values];
    const { starts, order } = groupBy(this.branches.view(), branchCount);
    const shares = new Float64Array(order.length);
    const [tries, hits] = [new Int32Array(elementCount), new Int32Array(elementCount)];
    for (let branch = 0; branch < branchCount; branch++) {
      const own = order.subarray(starts[branch], starts[branch + 1]);
      for (const at of own) tries[elements[at]] = hits[elements[at]] = 0;
      for (const at of own) {
        tries[elements[at]]++;
        if (chances[at] > 0) hits[elements[at]]++;
      }
      for (const at of own) shares[at] = hits[elements[at]] / tries[elements[at]];
    }
    return shares;
  }
}
