import { exact } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import type { Setup } from '../request/setup.js';

/** A log with fewer streaks than this is much shorter than it looks. */
const FEW_STREAKS = 30;

/** Says where a log's runs are not independent of each other, and what was done about it. */
export function remarkOnOrder<Outcome>(
  { problem: { runs } }: Setup<Outcome>,
  remarks: Remarks,
): void {
  if (runs === undefined) return;
  const { timeline, count } = runs;
  if (timeline === undefined) {
    if (runs.originals === undefined) return;
    const distinct = new Set(Array.from(runs.originals)).size;
    return remarks.warn(
      `Only ${exact(distinct)} of the ${exact(count)} runs differ, and the rest look like copies, so the figures count ` +
        `${exact(distinct)}. If those are all that can happen, give --runs exhaustive.`,
    );
  }
  const { streak, halfLife } = timeline;
  remarks.note(
    'The runs are taken in order of time: each plan is judged on the runs that came after it. --run-order overrides that.',
  );
  if (halfLife < Infinity) {
    remarks.warn(
      `The log drifts. A run counts half as much for every ${exact(halfLife)} runs of age, and the interval allows for ` +
        'as much change as there has been. Plan again as new runs come in.',
    );
  } else if (streak > 1 && count < FEW_STREAKS * streak) {
    remarks.warn(
      `The runs come in streaks, so these ${exact(count)} tell about as much as ${exact(Math.round(count / (streak + 1)))} would. ` +
        'Log a longer time for surer figures.',
    );
  }
}
