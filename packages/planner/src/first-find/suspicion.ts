import type { PastTry } from '@subcover/core/internal';

/** The half a find that every item's rate is given. No other item's miss clears that. */
const OWN = 0.5;

/**
 * An item is suspected because of the past runs in which it found something. When another that did
 * so in the same run misses now, that run's cause is less likely to be back.
 */
export class Suspicion {
  /** By item: the runs of its finds, the oldest first. */
  private readonly finds: number[][] = [];
  /** By run: how likely its cause still is, as a share of what it was. */
  private readonly standing: Float64Array;

  constructor(
    runs: readonly (readonly PastTry[])[],
    private readonly togetherness: number,
    /** Whether a find counts for less as it ages. */
    private readonly fades: boolean,
  ) {
    this.standing = new Float64Array(runs.length).fill(1);
    runs.forEach((tries, run) => {
      for (const { item, gain } of tries) if (gain > 0) (this.finds[item] ??= []).push(run);
    });
  }

  /** Takes it that the item has found nothing. */
  clear(item: number): void {
    for (const run of this.finds[item] ?? []) this.standing[run] *= 1 - this.togetherness;
  }

  /** The share of the item's risk that those misses leave. It only ever falls. */
  shareLeft(item: number): number {
    const { standing, fades } = this;
    const finds = this.finds[item] ?? [];
    const leastAge = standing.length - finds[finds.length - 1];
    let left = OWN;
    let whole = OWN;
    for (const run of finds) {
      const weight = fades ? leastAge / (standing.length - run) : 1;
      left += weight * standing[run];
      whole += weight;
    }
    return left / whole;
  }
}
