import type { TrackerSteps } from '@subcover/types';
import { outcomeLength } from '@subcover/types/internal';
import { memoized } from './memoized.js';
import type { Problem } from './problem.js';

/** A family that does not say is taken to read each entry of an outcome twice, and to copy as many. */
export const stepsOf = memoized(
  <Outcome>({ shortcuts, instance }: Problem<Outcome>): TrackerSteps => {
    if (shortcuts.steps) return shortcuts.steps;
    const length = outcomeLength(instance.items);
    return { gain: 20 + 2 * length, clone: 30 + length };
  },
);
