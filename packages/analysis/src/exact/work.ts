import { checkCount, LimitError, type History } from '@subcover/types';

/** A step is about one outcome applied to one state. These take a few seconds. */
const DEFAULT_WORK = 120_000_000;

export interface ExactOptions<Outcome> {
  /** Where to start. Default: at the beginning. */
  readonly history?: History<Outcome>;
  /** The most steps to take before giving up with a LimitError. Default 120 million. */
  readonly maxWork?: number;
}

/** Counts steps, not seconds, so that an instance is either always solved or always refused. */
export class Work {
  private left: number;

  constructor(private readonly most: number = DEFAULT_WORK) {
    checkCount('maxWork', most);
    this.left = most;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left >= 0) return;
    throw tooLarge(`it takes over ${this.most.toLocaleString('en-US')} steps`);
  }

  renew(): void {
    this.left = this.most;
  }
}

export function tooLarge(reason: string): LimitError {
  const fix = 'Use fewer items or outcomes, or simulate a policy such as greedy.';
  return new LimitError('the instance', `it is too large for an exact answer: ${reason}. ${fix}`);
}
