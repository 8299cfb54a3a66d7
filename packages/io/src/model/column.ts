type Numbers = Int32Array | Float64Array;

/** A typed array that grows. */
export class Column<Values extends Numbers> {
  values: Values;
  length = 0;

  constructor(private readonly Kind: new (length: number) => Values) {
    this.values = new Kind(16);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new this.Kind(Math.ceil(1.5 * this.length));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  /** The values so far, not copied. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  copy(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
