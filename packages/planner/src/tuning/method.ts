import type { Strategy } from '../rules/rule.js';
import type { Step } from './steps.js';

/** A way to make lists: a strategy to start from, and the steps that improve it. */
export interface Method {
  readonly name: string;
  readonly start: Strategy;
  /** Starts that may be far better or far worse. A short race chooses among them and `start`. */
  readonly otherStarts?: readonly Strategy[];
  readonly steps: readonly Step[];
}
