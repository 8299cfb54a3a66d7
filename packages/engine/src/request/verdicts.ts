import type { CoverageModel } from '@subcover/model';
import { quoteSome } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import type { Setup } from './setup.js';

/** A test that fails half of the time does so this often in a row only one time in 32. */
const FEWEST_FAILURES = 5;

/** In a log of verdicts, whose one element is `found`, an item that always finds it is likely just broken. */
export function remarkOnVerdicts<Outcome>(
  { log, elementIds, itemIds, fallbacks = 0 }: CoverageModel,
  { problem }: Setup<Outcome>,
  remarks: Remarks,
): void {
  if (log === undefined || elementIds.length !== 1 || elementIds[0] !== 'found') return;
  const broken = itemIds.slice(0, itemIds.length - fallbacks).filter((_, item) => {
    const branches = log.branches.subarray(log.starts[item], log.starts[item + 1]);
    return (
      problem.attempts[item] > 0 && branches.length >= FEWEST_FAILURES && !branches.includes(-1)
    );
  });
  if (broken.length === 0) return;
  remarks.warn(
    `${quoteSome(broken)} failed in every run that tried ${broken.length === 1 ? 'it' : 'them'}. ` +
      'A test that always fails tells nothing new, and hides the others. Mend it, or name it in --forbid.',
  );
}
