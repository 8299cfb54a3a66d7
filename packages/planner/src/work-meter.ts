import type { Problem } from '@subcover/core';
import { stepsOf, type Meter } from '@subcover/core/internal';
import type { History, TrackerSteps } from '@subcover/types';
import type { Residual } from './search/residual.js';

/** An item with more outcomes than this has its gains averaged over this many draws. */
const PANEL = 64;

/**
 * Counts work in steps of about one table entry read. Budgets are kept in these and never in
 * seconds, so that a seed fixes the answer on any machine.
 */
export class WorkMeter<Outcome> implements Meter {
  spent = 0;
  /** The work of reading the whole instance once. */
  readonly size: number;
  readonly steps: TrackerSteps;
  private readonly elements: number;
  private readonly perGain: number;
  /** How many outcomes an item typically has, up to `PANEL`. */
  readonly outcomes: number;

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly samples: number,
  ) {
    const { view } = problem.shortcuts;
    const items = problem.costs.length;
    this.steps = stepsOf(problem);
    // Charges are in the terms of coverage, which copies four elements in a step and reads a pair in two.
    this.elements = view?.weights.length ?? 4 * this.steps.clone;
    this.perGain = view ? view.byItem.columns.length / Math.max(1, items) : this.steps.gain / 2;
    const middle = items > 0 ? problem.distribution(items >> 1) : undefined;
    this.outcomes = Math.max(2, middle?.support?.(PANEL)?.length ?? PANEL);
    this.size = this.steps.estimate ?? items * (this.perGain + 4);
  }

  chargeResidual({ entriesRead, items, needs }: Residual): void {
    this.spent += 5000 + 2 * entriesRead + 25 * (items.length + needs.length);
  }

  chargeTrial(rounds: History<Outcome>['rounds']): void {
    const starts = this.problem.shortcuts.view?.byItem.starts;
    this.spent += 600 + this.problem.costs.length / 16 + this.elements / 4;
    for (const round of rounds) {
      for (const { item } of round) {
        this.spent += 30 + 2 * (starts ? starts[item + 1] - starts[item] : this.perGain);
      }
    }
  }

  /** Charges for each item of a list as it is made. */
  *charged(list: Iterable<number>, isSampled: boolean): Generator<number, void> {
    this.spent += (this.problem.shortcuts.expectedGain ? 3 : 2 * this.outcomes) * this.size;
    let position = 0;
    for (const item of list) {
      this.spent += isSampled
        ? this.perSampledItem(Math.min(this.samples, this.outcomes ** position++))
        : 20 * (this.perGain + 4);
      yield item;
    }
  }

  /** The work of listing one item from this many scenarios. */
  perSampledItem(scenarios: number): number {
    const { costs, shortcuts } = this.problem;
    const gains = Math.min(costs.length, 10 + costs.length / 8);
    return shortcuts.blendedGain
      ? this.size / 2 + scenarios * (80 + 2 * this.perGain + this.elements / 4)
      : scenarios * (80 + 2 * gains * this.perGain);
  }
}
