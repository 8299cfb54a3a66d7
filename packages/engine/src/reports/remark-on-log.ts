import { FEWEST_RUNS, usualRuns } from '@subcover/core/internal';
import { exact } from '@subcover/types/internal';
import { Remarks } from '../remarks.js';
import type { Setup } from '../request/setup.js';
import { remarkOnGaps } from './remark-on-gaps.js';
import { remarkOnOrder } from './remark-on-order.js';
import { logOf } from './summary.js';

/** Says how a log was taken, and how far figures from it can be trusted. */
export function remarkOnLog<Outcome>(setup: Setup<Outcome>, remarks: Remarks): void {
  const log = logOf(setup);
  if (log === null) return;
  const { problem, history } = setup;
  const runs = `${exact(log.runs)} runs`;
  const how = {
    together: `The log's ${runs} are taken together: items in one run share its luck`,
    separate: `The log's ${runs} are taken as separate: items are independent of each other`,
    exhaustive: `The log's ${runs} are taken as exhaustive: one of them is what will happen`,
  }[log.kind];
  remarks.note(
    `${how}${log.isDetected ? ', as far as the log shows. --runs overrides that' : ''}.`,
  );
  if (setup.evidence.basis === 'too-few-runs') {
    const say = problem.isCertain(history.tried) ? remarks.note : remarks.warn;
    say.call(
      remarks,
      `Too few runs: with ${exact(usualRuns(problem))} for each item, none can be held out. The figures come from the ` +
        `very runs that made the plan, so new runs may do worse. Log ${FEWEST_RUNS} or more for a real forecast.`,
    );
  }
  remarkOnOrder(setup, remarks);
  remarkOnGaps(setup, remarks);
  if (log.kind === 'together' && problem.hasRetries) {
    remarks.warn(
      'Nothing in the log says that a retry is a fresh draw, and the figures take it for one. If what spoils a try ' +
        'lasts for the whole run, retries will do worse: allow one attempt.',
    );
  }
  if (log.kind === 'exhaustive' && problem.runs?.fits(history.rounds.flat()) === false) {
    remarks.warn(
      'What was observed fits none of the runs, so they are not exhaustive, or a result is wrong. The plan and its ' +
        'figures are for the nearest runs. Check the results, or give --runs together.',
    );
  }
}
