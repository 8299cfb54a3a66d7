import { pastRuns, type PastRunsOptions } from '@subcover/distributions';
import type { PastRuns } from '@subcover/types';
import type { Covered } from './family.js';
import type { CoverageData, RunLog } from './model.js';

const NOTHING: Covered = new Int32Array(0);

/**
 * A model's log as a source of worlds. Separate runs need not line up, so their gaps are closed:
 * towards the end, if the newest may count most.
 */
export function modelRuns(
  model: CoverageData,
  log: RunLog,
  order: PastRunsOptions<Covered>['order'] = log.order,
): PastRuns<Covered> {
  const { pairStarts, pairElements } = model;
  const { kind, starts } = log;
  const outcomes: Covered[] = [];
  const outcomeOf = (branch: number): Covered =>
    branch < 0
      ? NOTHING
      : (outcomes[branch] ??= pairElements.subarray(pairStarts[branch], pairStarts[branch + 1]));
  const count = kind === 'separate' ? mostMeasured(log) : log.runIds.length;
  const runOf = (item: number, entry: number): number => {
    if (kind !== 'separate') return log.runs[entry];
    return (order ?? 'none') === 'none' ? entry - starts[item] : count + entry - starts[item + 1];
  };
  const byRun = <Value>(valueOf: (entry: number) => Value): Value[][] => {
    const runs = Array.from({ length: count }, (): Value[] => []);
    for (let item = 0; item < model.costs.length; item++) {
      for (let entry = starts[item]; entry < starts[item + 1]; entry++)
        runs[runOf(item, entry)][item] = valueOf(entry);
    }
    return runs;
  };
  const runs = byRun((entry) => outcomeOf(log.branches[entry]));
  const paid = log.costs;
  const costs = paid && byRun((entry) => paid[entry]);
  return pastRuns(runs, { kind, order, costs, nothing: NOTHING });
}

/** In how many runs the item was measured that has the most. */
export function mostMeasured({ starts }: RunLog): number {
  return starts.reduce((most, start, item) => Math.max(most, start - (starts[item - 1] ?? 0)), 0);
}
