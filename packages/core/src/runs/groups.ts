import type { World } from '@subcover/types';

/** The runs that a list so far cannot tell apart. */
export class Groups<Outcome> {
  private groups: number[][];

  constructor(
    private readonly worlds: readonly World<Outcome>[],
    private readonly weights: Float64Array,
    runs: readonly number[],
  ) {
    this.groups = [[...runs]];
  }

  /** The weight of the runs that the item's outcome would split off from the largest part of their group. */
  splitOff(item: number): number {
    let sum = 0;
    for (const group of this.groups) {
      const parts = this.parts(group, item).map((part) =>
        part.reduce((all, run) => all + this.weights[run], 0),
      );
      sum += parts.reduce((all, weight) => all + weight, 0) - Math.max(...parts);
    }
    return sum;
  }

  add(item: number, isOpen: (run: number) => boolean): void {
    const parts = this.groups.flatMap((group) => this.parts(group.filter(isOpen), item));
    this.groups = parts.filter((part) => part.length > 1);
  }

  private parts(group: readonly number[], item: number): number[][] {
    const byOutcome = new Map<Outcome, number[]>();
    for (const run of group) {
      const outcome = this.worlds[run](item, 0);
      const part = byOutcome.get(outcome);
      if (part === undefined) byOutcome.set(outcome, [run]);
      else part.push(run);
    }
    return [...byOutcome.values()];
  }
}
