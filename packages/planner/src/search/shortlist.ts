/** The few values with the lowest keys among those offered, in order. Ties go to the earliest. */
export class Shortlist {
  readonly values: Int32Array;
  size = 0;
  private readonly keys: Float64Array;
  private limit = 0;
  private worst = Infinity;

  constructor(capacity: number) {
    this.values = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  reset(limit: number): void {
    this.limit = limit;
    this.size = 0;
    this.worst = Infinity;
  }

  offer(value: number, key: number): void {
    if (key < this.worst) this.insert(value, key);
  }

  private insert(value: number, key: number): void {
    const { keys, values } = this;
    let at = this.size < this.limit ? this.size++ : this.size - 1;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[at] = key;
    values[at] = value;
    if (this.size === this.limit) this.worst = keys[this.size - 1];
  }
}
