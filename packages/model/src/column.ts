type Numbers = Int32Array | Float64Array;

/** A typed array that grows. */
export class Column<Values extends Numbers> {
  values: Values;
  length = 0;

  constructor(private readonly Kind: new (length: number) => Values) {
    this.values = new Kind(16);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(1);
    this.values[this.length++] = value;
  }

  /** Makes room for this many more, and gives the array to write them to. */
  reserve(count: number): Values {
    if (this.length + count <= this.values.length) return this.values;
    // Room that is never written to takes no memory.
    const grown = new this.Kind(2 * (this.length + count));
    grown.set(this.view());
    return (this.values = grown);
  }

  /** The values so far, not copied. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  copy(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
