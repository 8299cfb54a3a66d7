import { checkCount, LimitError, type History } from '@subcover/types';

/** A step is about one outcome applied to one state. These take a second or three. */
const DEFAULT_WORK = 60_000_000;

export interface ExactOptions<Outcome> {
  /** Where to start. Default: at the beginning. */
  readonly history?: History<Outcome>;
  /** The most steps to take before giving up with a LimitError. Default 60 million. */
  readonly maxWork?: number;
}

/** Counts steps, not seconds, so that an instance is either always solved or always refused. */
export class Work {
  spent = 0;
  private most: number;

  constructor(private readonly asked?: number) {
    this.most = asked ?? DEFAULT_WORK;
    checkCount('maxWork', this.most);
  }

  lift(): void {
    this.most = Infinity;
  }

  /** For a search that is known to end soon. A limit that the caller set still holds. */
  liftDefault(): void {
    this.most = this.asked ?? Infinity;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.most) return;
    throw tooLarge(`it takes over ${this.most.toLocaleString('en-US')} steps`);
  }

  renew(): void {
    this.spent = 0;
  }
}

export function tooLarge(reason: string): LimitError {
  const fix = 'Use fewer items or outcomes, or simulate a policy such as greedy.';
  return new LimitError('the instance', `it is too large for an exact answer: ${reason}. ${fix}`);
}
