import { indicesWhere } from './rows.js';

/** Remembers one earlier state of a changing set of items, at a constant cost for each move. */
export class Journal {
  private readonly saved: Uint8Array;
  private readonly isMoved: Uint8Array;
  private readonly moved: Int32Array;
  private movedCount = 0;

  constructor(private readonly chosen: Uint8Array) {
    this.saved = chosen.slice();
    this.isMoved = new Uint8Array(chosen.length);
    this.moved = new Int32Array(chosen.length);
  }

  /** To be called for each item that is added or removed. */
  note(item: number): void {
    if (this.isMoved[item]) return;
    this.isMoved[item] = 1;
    this.moved[this.movedCount++] = item;
  }

  save(): void {
    while (this.movedCount > 0) {
      const item = this.moved[--this.movedCount];
      this.saved[item] = this.chosen[item];
      this.isMoved[item] = 0;
    }
  }

  savedItems(): Int32Array {
    return indicesWhere(this.saved.length, (item) => this.saved[item] === 1);
  }
}
