import type { Problem } from '@subcover/core';
import type { CoverageView, Random, Tracker } from '@subcover/types';
import { keepPairs, withSurePairs, type Task } from './covering.js';

/** What a task becomes when every outcome is known beforehand. */
export class Worlds<Outcome> {
  /** The items with a pair that is not sure. */
  private readonly unsure: number[] = [];

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly view: CoverageView<Outcome>,
    private readonly seen: Tracker<Outcome>,
    readonly task: Task,
  ) {
    const { starts, probabilities } = task.byItem;
    for (let item = 0; item < task.costs.length; item++) {
      let at = starts[item];
      while (at < starts[item + 1] && probabilities[at] === 1) at++;
      if (at < starts[item + 1]) this.unsure.push(item);
    }
  }

  get isCertain(): boolean {
    return this.unsure.length === 0;
  }

  /** The work of making one world, which copies the needs for each unsure item. */
  get work(): number {
    const { byItem, needs } = this.task;
    return 20 * byItem.columns.length + this.unsure.length * (300 + needs.length / 8);
  }

  sample(random: Random): Task {
    const outcomes = this.unsure.map((item) => this.problem.distribution(item).sample(random));
    return this.worldOf(outcomes);
  }

  /** Every world, or undefined if there are more than `limit`. */
  all(limit: number): { world: Task; probability: number }[] | undefined {
    let partial = [{ outcomes: [] as Outcome[], probability: 1 }];
    for (const item of this.unsure) {
      const support = this.problem.distribution(item).support?.(Math.floor(limit / partial.length));
      if (support === undefined) return undefined;
      partial = partial.flatMap(({ outcomes, probability }) =>
        support.map((chance) => ({
          outcomes: [...outcomes, chance.outcome],
          probability: probability * chance.probability,
        })),
      );
    }
    return partial.map(({ outcomes, probability }) => ({
      world: this.worldOf(outcomes),
      probability,
    }));
  }

  private worldOf(outcomes: readonly Outcome[]): Task {
    const { task, unsure } = this;
    let next = 0;
    const pairs = keepPairs(task.byItem, (item) => {
      if (unsure[next] !== item) return () => true;
      const after = this.seen.clone();
      after.add(outcomes[next++]);
      const needs = this.view.needs(after);
      return (element) => needs[element] < task.needs[element];
    });
    return withSurePairs(task, pairs);
  }
}
