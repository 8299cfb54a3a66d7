import type { Covered } from '@subcover/model';
import { checkArray, InputError, type Tracker } from '@subcover/types';

/** The nodes that are active, and their weight. They are bits, as a batch is judged in thousands of copies. */
export class Active implements Tracker<Covered> {
  constructor(
    private readonly weights: Float64Array,
    private readonly bits: Uint16Array = new Uint16Array((weights.length + 15) >> 4),
    public value: number = 0,
  ) {}

  has(node: number): boolean {
    return (this.bits[node >> 4] & (1 << (node & 15))) !== 0;
  }

  gain(outcome: Covered): number {
    return this.clone().take(outcome);
  }

  add(outcome: Covered): void {
    this.value += this.take(outcome);
  }

  clone(): Active {
    return new Active(this.weights, this.bits.slice(), this.value);
  }

  key(): string {
    return this.bits.join();
  }

  private take(outcome: Covered): number {
    const { weights, bits } = this;
    checkArray('outcome', outcome);
    for (let at = 0; at < outcome.length; at++) {
      if (typeof outcome[at] === 'number' && weights[outcome[at]] !== undefined) continue;
      const fix = `Give the numbers of nodes, from 0 to ${weights.length - 1}.`;
      throw new InputError('outcome', `${JSON.stringify(outcome[at])} is not a node. ${fix}`);
    }
    let gain = 0;
    for (let at = 0; at < outcome.length; at++) {
      const node = outcome[at];
      if (this.has(node)) continue;
      bits[node >> 4] |= 1 << (node & 15);
      gain += weights[node];
    }
    return gain;
  }
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own(seen: Tracker<Covered>): Active {
  return seen as Active;
}
