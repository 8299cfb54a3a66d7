import type { Chance, Random, Scenario, Tracker } from '@subcover/types';
import type { Gains } from './gains.js';

/**
 * The ways in which a growing list of items may turn out and still be short of a goal: all of
 * them while they are few, and from then on a sample.
 */
export class Scenarios<Outcome> {
  /** Those short of the goal. Their weights are probabilities. */
  open: Scenario<Outcome>[];
  private isExact = true;

  constructor(
    private readonly gains: Gains<Outcome>,
    seen: Tracker<Outcome>,
    private readonly goal: number,
    private readonly samples: number,
    private readonly random: Random,
  ) {
    this.open = this.shortOfGoal([{ seen: seen.clone(), weight: 1 }]);
  }

  add(item: number): void {
    const { problem } = this.gains;
    const support = this.isExact ? this.gains.support(item) : undefined;
    if (support !== undefined && this.open.length * support.length <= this.samples) {
      this.open = this.shortOfGoal(
        this.open.flatMap((scenario) => branch(scenario, support, problem.sourceOf(item))),
      );
      return;
    }
    if (this.isExact) this.open = resample(this.open, this.samples, this.random);
    this.isExact = false;
    for (const { seen } of this.open) problem.imagine(seen, item, this.random);
    this.open = this.shortOfGoal(this.open);
  }

  private shortOfGoal(scenarios: Scenario<Outcome>[]): Scenario<Outcome>[] {
    return scenarios.filter(({ seen }) => !this.gains.problem.reaches(seen.value, this.goal));
  }
}

/** An outcome that gains nothing now changes no later gain, so all such share one branch. */
export function branch<Outcome>(
  { seen, weight }: Scenario<Outcome>,
  support: readonly Chance<Outcome>[],
  source: number | undefined,
): Scenario<Outcome>[] {
  const branches: Scenario<Outcome>[] = [];
  let unchanged = 0;
  for (const { outcome, probability } of support) {
    if (seen.gain(outcome, source) > 0) {
      const after = seen.clone();
      after.add(outcome, source);
      branches.push({ seen: after, weight: weight * probability });
    } else {
      unchanged += probability;
    }
  }
  if (unchanged > 0) branches.push({ seen, weight: weight * unchanged });
  return branches;
}

/** Systematic resampling: equal weights, with less noise than independent draws. */
function resample<Outcome>(
  scenarios: readonly Scenario<Outcome>[],
  count: number,
  random: Random,
): Scenario<Outcome>[] {
  const share = scenarios.reduce((sum, { weight }) => sum + weight, 0) / count;
  const sampled: Scenario<Outcome>[] = [];
  let owed = random();
  for (const { seen, weight } of scenarios) {
    for (owed += weight / share; owed >= 1; owed--) {
      sampled.push({ seen: seen.clone(), weight: share });
    }
  }
  return sampled;
}
