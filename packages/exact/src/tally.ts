/** Worked out over every outcome, so the interval has no width. */
export interface ExactCost {
  /** What is still to be spent, in runs that miss the target too. */
  readonly cost: Readonly<Record<'mean' | 'low' | 'high' | 'p95', number>>;
  readonly successProbability: number;
  /** The mean value that a run ends with, up to the target. Given by `exactCost`. */
  readonly value?: number;
  /** The chance of getting as far as each item of the first round. Given by `exactCost`. */
  readonly tryProbabilities?: readonly number[];
  /** Every cost that can come about, lowest first. */
  readonly distribution: readonly { readonly cost: number; readonly probability: number }[];
}

/** Adds up the ways in which a run can end. */
export class Tally {
  private readonly byCost = new Map<number, number>();
  private reached = 0;
  private missed = 0;

  add(cost: number, probability: number, isReached: boolean): void {
    this.byCost.set(cost, (this.byCost.get(cost) ?? 0) + probability);
    if (isReached) this.reached += probability;
    else this.missed += probability;
  }

  result(): ExactCost {
    const total = this.reached + this.missed;
    const distribution: { cost: number; probability: number }[] = [];
    for (const [cost, probability] of [...this.byCost].sort(([a], [b]) => a - b)) {
      // The same costs, added in another order, may differ in the last digits.
      if (!((distribution.at(-1)?.cost ?? -1) >= cost * (1 - 1e-14))) {
        distribution.push({ cost, probability: 0 });
      }
      distribution[distribution.length - 1].probability += probability;
    }
    const sum = distribution.reduce((all, { probability }) => all + probability, 0);
    for (const each of distribution) each.probability /= sum;

    let within = 0;
    const [p95] = distribution.filter(({ probability }) => (within += probability) >= 0.95 - 1e-12);
    const exact = distribution.reduce((all, { cost, probability }) => all + cost * probability, 0);
    // Digits past the fourteenth are rounding error, which would turn 11.5 into 11.500000000000002.
    const mean = distribution.length === 1 ? exact : Number(exact.toPrecision(14));
    return {
      cost: { mean, low: mean, high: mean, p95: p95.cost },
      successProbability: this.reached / total,
      distribution,
    };
  }
}
