import type { Chance, RandomSource, Scenario, Tracker } from '@subcover/types';
import type { Problem } from '../state/problem.js';

/** A support up to this size is summed exactly. A larger one is replaced by this many draws. */
const PANEL_SIZE = 64;

const FEW_OUTCOMES = 8;

interface Panel<Outcome> {
  readonly chances: readonly Chance<Outcome>[];
  readonly isExact: boolean;
}

/**
 * Expected gains, cut off at the target. Each item keeps its panel of outcomes, so that even a
 * sampled gain only falls as more is seen.
 */
export class Gains<Outcome> {
  private readonly panels = new Map<number, Panel<Outcome>>();
  private readonly isCut: boolean;

  constructor(
    readonly problem: Problem<Outcome>,
    private readonly random: RandomSource,
  ) {
    this.isCut = problem.isCut;
  }

  /** The item's whole support, if it is small. */
  support(item: number): readonly Chance<Outcome>[] | undefined {
    const { chances, isExact } = this.panel(item);
    return isExact ? chances : undefined;
  }

  /** Whether no outcome of the item can add more than `room` after `seen`. */
  fits(seen: Tracker<Outcome>, item: number, room: number): boolean {
    if (!this.isCut) return true;
    const largest = this.problem.shortcuts.largestGain?.(seen, item) ?? Infinity;
    return this.problem.reaches(room, largest);
  }

  /** An upper bound on `expected`, if the family has a cheap one. */
  bound(seen: Tracker<Outcome>, item: number): number {
    return this.problem.shortcuts.expectedGain?.(seen, item) ?? this.expected(seen, item);
  }

  expected(seen: Tracker<Outcome>, item: number): number {
    return this.overPanel(seen, item, 0, 1);
  }

  /** The chance that the item gains anything. */
  chanceOfGain(seen: Tracker<Outcome>, item: number): number {
    const largest = this.problem.shortcuts.largestGain?.(seen, item);
    // For an item that covers all of its elements or none, this is exact.
    if (largest !== undefined) return largest && this.bound(seen, item) / largest;
    const source = this.problem.sourceOf(item);
    const gaining = this.panel(item).chances.filter(
      ({ outcome }) => seen.gain(outcome, source) > 0,
    );
    return gaining.reduce((sum, { probability }) => sum + probability, 0);
  }

  /**
   * The share of an item's expected gain that lies within the deficit: what a closed form must be
   * multiplied by. It is small for a long shot with a large outcome.
   */
  shareWithin(seen: Tracker<Outcome>, item: number): number {
    const deficit = this.problem.target - seen.value;
    if (this.fits(seen, item, deficit)) return 1;
    const uncut = this.problem.shortcuts.expectedGain?.(seen, item);
    if (!uncut) return 1;
    // A gain with many outcomes is a sum of many parts, and lies near its mean.
    const hasFew = this.problem.distribution(item).support?.(FEW_OUTCOMES) !== undefined;
    return (hasFew ? this.expected(seen, item) : Math.min(uncut, deficit)) / uncut;
  }

  /** The item's expected gain in each scenario, summed by weight. */
  blended(scenarios: readonly Scenario<Outcome>[], item: number): number {
    // Scenarios share out a sampled panel: together they still use all of it.
    const stride = Math.min(scenarios.length, PANEL_SIZE);
    let sum = 0;
    scenarios.forEach(({ seen, weight }, index) => {
      sum += weight * this.overPanel(seen, item, index % stride, stride);
    });
    return sum;
  }

  private overPanel(seen: Tracker<Outcome>, item: number, first: number, stride: number): number {
    const deficit = Math.max(0, this.problem.target - seen.value);
    const { shortcuts } = this.problem;
    if (shortcuts.expectedGain && this.fits(seen, item, deficit))
      return shortcuts.expectedGain(seen, item);

    const { chances, isExact } = this.panel(item);
    const source = this.problem.sourceOf(item);
    let sum = 0;
    let mass = 0;
    for (let at = isExact ? 0 : first; at < chances.length; at += isExact ? 1 : stride) {
      sum += chances[at].probability * Math.min(deficit, seen.gain(chances[at].outcome, source));
      mass += chances[at].probability;
    }
    // Capping a mere share of the panel would bias it.
    const most = stride === 1 ? shortcuts.expectedGain?.(seen, item) : undefined;
    return Math.min(most ?? Infinity, sum / mass);
  }

  private panel(item: number): Panel<Outcome> {
    let panel = this.panels.get(item);
    if (panel === undefined) this.panels.set(item, (panel = this.drawPanel(item)));
    return panel;
  }

  private drawPanel(item: number): Panel<Outcome> {
    const distribution = this.problem.distribution(item);
    const support = distribution.support?.(PANEL_SIZE);
    if (support !== undefined) return { chances: support, isExact: true };
    const random = this.random.stream(item);
    const chances = Array.from({ length: PANEL_SIZE }, () => ({
      outcome: distribution.sample(random),
      probability: 1 / PANEL_SIZE,
    }));
    return { chances, isExact: false };
  }
}
