/** Probabilities over states, made to be emptied and filled again millions of times. */
export class Spread {
  size = 0;
  states = new Int32Array(8);
  probabilities = new Float64Array(8);
  /** A hash table of positions plus 1, and each position's slot in it. */
  private table = new Int32Array(32);
  private slots = new Int32Array(8);

  clear(): void {
    while (this.size > 0) this.table[this.slots[--this.size]] = 0;
  }

  add(state: number, probability: number): void {
    if (this.size === this.states.length) this.grow();
    const { table, states } = this;
    const last = table.length - 1;
    let slot = Math.imul(state, 0x9e3779b1) >>> Math.clz32(last);
    for (; table[slot] !== 0; slot = (slot + 1) & last) {
      if (states[table[slot] - 1] !== state) continue;
      this.probabilities[table[slot] - 1] += probability;
      return;
    }
    states[this.size] = state;
    this.probabilities[this.size] = probability;
    this.slots[this.size] = slot;
    table[slot] = ++this.size;
  }

  /** The sum over the states of probability times `valueOf`. */
  sum(valueOf: (state: number) => number = () => 1): number {
    let sum = 0;
    for (let at = 0; at < this.size; at++) sum += this.probabilities[at] * valueOf(this.states[at]);
    return sum;
  }

  private grow(): void {
    const { size, states, probabilities } = this;
    this.size = 0;
    this.states = new Int32Array(2 * size);
    this.probabilities = new Float64Array(2 * size);
    this.slots = new Int32Array(2 * size);
    this.table = new Int32Array(8 * size);
    for (let at = 0; at < size; at++) this.add(states[at], probabilities[at]);
  }
}

export function certain(state: number): Spread {
  const spread = new Spread();
  spread.add(state, 1);
  return spread;
}
