/** Numbers pairs of 32-bit integers from 0 up, as they come. Several times faster than a Map. */
export class PairIndex {
  size = 0;
  /** Three integers a slot: the pair, and its number plus 1, which is 0 in an empty slot. */
  private slots = new Int32Array(3 * 16);
  private shift = 28;

  /** The pair's number, which is the old `size` if the pair is new. */
  numberOf(first: number, second: number): number {
    const at = this.slotOf(first, second);
    const { slots } = this;
    if (slots[at + 2] !== 0) return slots[at + 2] - 1;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = ++this.size;
    if (6 * this.size > slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mixed = Math.imul(first, 0x85ebca6b);
    let at = 3 * (Math.imul(mixed ^ (mixed >>> 15) ^ second, 0x9e3779b1) >>> this.shift);
    while (slots[at + 2] !== 0 && (slots[at] !== first || slots[at + 1] !== second)) {
      at = at + 3 < slots.length ? at + 3 : 0;
    }
    return at;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    this.shift--;
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const at = this.slotOf(old[from], old[from + 1]);
      for (let part = 0; part < 3; part++) slots[at + part] = old[from + part];
    }
  }
}
