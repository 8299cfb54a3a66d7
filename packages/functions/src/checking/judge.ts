import { SubcoverError } from '@subcover/types';

/** Differences within this share of the values compared are rounding. */
const ROUNDING = 1e-9;

/** A sound distribution fails one comparison of frequencies with less than twice this chance. */
const FALSE_ALARM = 1e-9;

/** A family or a distribution broke its contract. */
export class ConformanceError extends SubcoverError {
  override name = 'ConformanceError';
}

/** The kit's assertions. Each failure names the seed and what had been done when it came. */
export class Judge {
  constructor(
    private readonly seed: string | number,
    /** The size of the values in play, against which rounding is measured. */
    private readonly scale: number = 0,
    private readonly context?: () => string,
  ) {}

  fail(fault: string): never {
    const context = this.context === undefined ? '' : `, ${this.context()}`;
    throw new ConformanceError(`${fault}${context} (seed ${this.seed}).`);
  }

  equal(what: string, actual: number, expected: number): void {
    this.near(what, actual, expected, 0);
  }

  near(what: string, actual: number, expected: number, within: number): void {
    if (Math.abs(actual - expected) <= within + this.slack(expected)) return;
    const about = within > 0 ? `within ${within} of ` : '';
    this.fail(`${what} is ${actual}, but should be ${about}${expected}`);
  }

  atLeast(what: string, actual: number, least: number): void {
    if (actual >= least - this.slack(least)) return;
    this.fail(`${what} is ${actual}, but should be at least ${least}`);
  }

  atMost(what: string, actual: number, most: number): void {
    if (actual <= most + this.slack(most)) return;
    this.fail(`${what} is ${actual}, but should be at most ${most}`);
  }

  /** By the Chernoff bound, which holds for rare outcomes too. */
  frequency(what: string, hits: number, draws: number, probability: number): void {
    // Probabilities that sum to 1 may miss it by a rounding error, either way.
    const chance = Math.min(1, probability);
    const term = (count: number, share: number): number =>
      count === 0 ? 0 : count * Math.log(count / (draws * share));
    if (term(hits, chance) + term(draws - hits, 1 - chance) <= -Math.log(FALSE_ALARM)) return;
    this.fail(`${what} came ${hits} times in ${draws} samples, but has probability ${probability}`);
  }

  private slack(value: number): number {
    return ROUNDING * Math.max(this.scale, Math.abs(value));
  }
}
