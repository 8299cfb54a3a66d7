/** A min-heap of items whose keys can change. Among equal keys, the lowest rank comes first. */
export class ItemHeap {
  size = 0;
  /** Levels moved so far, for the work count. */
  moves = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  private readonly places: Int32Array;

  /** An item's rank must not change while it is in the heap. */
  constructor(private readonly ranks: Float64Array) {
    this.items = new Int32Array(ranks.length);
    this.keys = new Float64Array(ranks.length);
    this.places = new Int32Array(ranks.length).fill(-1);
  }

  get first(): number {
    return this.items[0];
  }

  /** The item's key, or minus infinity if it is not in the heap. */
  keyOf(item: number): number {
    const place = this.places[item];
    return place < 0 ? -Infinity : this.keys[place];
  }

  /** Inserts the item, or changes its key. */
  set(item: number, key: number): void {
    const place = this.places[item];
    this.settle(place < 0 ? this.size++ : place, item, key);
  }

  pop(): number {
    const first = this.items[0];
    const last = --this.size;
    if (last > 0) this.settle(0, this.items[last], this.keys[last]);
    this.places[first] = -1;
    return first;
  }

  private settle(from: number, item: number, key: number): void {
    const { items, keys, ranks, size } = this;
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.precedes(parent, key, item)) break;
      this.put(place, items[parent], keys[parent]);
      place = parent;
    }
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(child + 1, keys[child], items[child])) child++;
      if (keys[child] > key || (keys[child] === key && ranks[items[child]] >= ranks[item])) break;
      this.put(place, items[child], keys[child]);
      place = child;
    }
    this.put(place, item, key);
  }

  private precedes(place: number, key: number, item: number): boolean {
    const own = this.keys[place];
    return own < key || (own === key && this.ranks[this.items[place]] <= this.ranks[item]);
  }

  private put(place: number, item: number, key: number): void {
    this.items[place] = item;
    this.keys[place] = key;
    this.places[item] = place;
    this.moves++;
  }
}
