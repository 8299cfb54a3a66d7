import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { Column } from '@subcover/model/internal';
import type { ReadOptions } from '../../reading.js';

/**
 * Each node is an item that surely covers itself, and perhaps its out-neighbours. That is why
 * `elementProbability` is applied here, to the edges alone.
 */
export class Graph {
  /** Where the input is being read. */
  row = 0;
  private readonly builder: ModelBuilder;
  private readonly pairRows = new Column(Int32Array);

  constructor(
    private readonly place: (row: number) => string,
    private readonly options: ReadOptions,
    /** Then edges lead from items to elements, which are not the same nodes even if named alike. */
    private readonly isBipartite: boolean = false,
  ) {
    this.builder = new ModelBuilder({ place: () => place(this.row) });
  }

  /** A node has the same index as an item and a branch, and unless bipartite as an element. */
  node(id: string): number {
    const { builder } = this;
    const known = builder.itemCount;
    const node = this.isBipartite ? builder.item(id) : builder.element(id);
    if (node < known) return node;
    builder.branch(builder.item(id));
    if (!this.isBipartite) this.cover(node, node, 1);
    return node;
  }

  edge(source: string, target: string, given: number, isUndirected: boolean): void {
    const probability = given * (this.options.elementProbability ?? 1);
    const from = this.node(source);
    if (this.isBipartite) return this.cover(from, this.builder.element(target), probability);
    const to = this.node(target);
    if (from === to) return;
    this.cover(from, to, probability);
    if (isUndirected) this.cover(to, from, probability);
  }

  build(): CoverageModel {
    return this.builder.build({ pairPlace: (pair) => this.place(this.pairRows.values[pair]) });
  }

  private cover(from: number, to: number, probability: number): void {
    this.builder.cover(from, to, probability);
    this.pairRows.push(this.row);
  }
}
