import { pastRuns } from '@subcover/distributions';
import type { PastRuns } from '@subcover/types';
import type { Covered } from './family.js';
import type { CoverageData, RunLog } from './model.js';

const NOTHING: Covered = new Int32Array(0);

/** A model's log as a source of worlds. Separate runs need not line up, so their gaps are closed. */
export function modelRuns(model: CoverageData, log: RunLog): PastRuns<Covered> {
  const { pairStarts, pairElements } = model;
  const outcomes: Covered[] = [];
  const outcomeOf = (branch: number): Covered =>
    branch < 0
      ? NOTHING
      : (outcomes[branch] ??= pairElements.subarray(pairStarts[branch], pairStarts[branch + 1]));
  const isSeparate = log.kind === 'separate';
  const runs: Covered[][] = isSeparate ? [] : log.runIds.map(() => []);
  for (let item = 0; item < model.costs.length; item++) {
    for (let entry = log.starts[item]; entry < log.starts[item + 1]; entry++) {
      const run = isSeparate ? entry - log.starts[item] : log.runs[entry];
      (runs[run] ??= [])[item] = outcomeOf(log.branches[entry]);
    }
  }
  return pastRuns(runs, { kind: log.kind });
}
