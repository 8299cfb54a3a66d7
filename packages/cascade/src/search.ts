import type { Active } from './active.js';

/** The nodes that searches have found, one search after another, with nothing to clear between them. */
export class Search {
  readonly found: Int32Array;
  length = 0;
  /** The number of the last search that met each node. */
  private readonly marks: Int32Array;
  private mark = 0;

  /** No search enters a node of `closed`: an active node has had its try at every neighbour. */
  constructor(
    public closed: Active,
    nodes: number,
    room: number = nodes,
  ) {
    this.marks = new Int32Array(nodes);
    this.found = new Int32Array(room);
  }

  /** Starts another, whose finds follow the first `kept`. */
  begin(kept: number = 0): void {
    this.length = kept;
    if (++this.mark < 2 ** 31) return;
    this.marks.fill(0);
    this.mark = 1;
  }

  meet(node: number): void {
    if (this.marks[node] === this.mark || this.closed.has(node)) return;
    this.marks[node] = this.mark;
    this.found[this.length++] = node;
  }
}
