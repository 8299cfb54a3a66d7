import type { CoverageModel, RunLog } from '@subcover/model';
import { checkLimit, hasUnsurePairs } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { flagOf, quote } from '@subcover/types/internal';
import type { Parsed } from '../readers/parsed.js';
import type { ReadOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { goTogether, sharedEntries } from './dependence.js';
import { withShares } from './marginals.js';
import { withOrder } from './order.js';
import type { Measured } from './runs.js';

/** The model with its log, once `runs`, `runOrder` and `absent` have been applied. */
export function settleRuns(
  parsed: Parsed,
  options: ReadOptions,
  name: string,
  remarks: Remarks,
): CoverageModel {
  if (parsed.measured === undefined) {
    const given = (['runs', 'runOrder', 'absent'] as const).find(
      (option) => options[option] !== undefined,
    );
    if (given === undefined) return parsed.model;
    const flag = flagOf(given);
    throw new InputError(
      name,
      `there are no runs in it, and ${flag} is for a log of runs. Leave out ${flag}, or give --run-column.`,
    );
  }
  const fillsGaps = options.absent === 'nothing';
  const measured = fillsGaps ? withoutGaps(parsed.model, parsed.measured, name) : parsed.measured;
  const model = fillsGaps ? withShares(parsed.model, measured) : parsed.model;
  const stored = options.runs === undefined ? parsed.storedKind : undefined;
  const kind = options.runs ?? stored?.kind ?? 'auto';
  const isDetected = stored?.isDetected ?? kind === 'auto';

  const chance = addedChance(model, measured, options);
  if (chance !== undefined) {
    if (!isDetected && kind !== 'separate') {
      throw new InputError(
        name,
        `--runs ${kind} takes each run as it happened, and ${chance} would change that. Leave out the one, or give --runs separate.`,
      );
    }
    remarks.note(`${name}: with ${chance}, the runs only give each item's own chances.`);
    return model;
  }
  if (measured.runIds.length < 2 || (kind === 'auto' && !hasRepeats(measured))) return model;
  if (kind === 'exhaustive' && options.runOrder === 'time') {
    throw new InputError(
      name,
      'exhaustive runs are a list of cases, which --run-order time does not fit. Leave out the one, or give --runs together.',
    );
  }
  if (kind === 'exhaustive') checkNoGaps(model, measured, name);
  if (kind === 'together' && model.costs.length > 1 && sharedEntries(measured) === 0) {
    throw new InputError(
      name,
      'no two items share a run, so --runs together has nothing to go by. Give a run the same id for every item, or give --runs separate.',
    );
  }
  const settled = kind !== 'auto' ? kind : goTogether(model, measured) ? 'together' : 'separate';
  const order =
    options.runOrder ?? parsed.storedKind?.order ?? (parsed.areRunsProblems ? 'none' : 'auto');
  const log: RunLog = {
    kind: settled,
    isDetected,
    ...measured,
    ...(fillsGaps && { absent: 'nothing' }),
  };
  return { ...model, log: withOrder(model, log, order) };
}

/** What lays more chance on top of the runs, if anything does. */
function addedChance(
  model: CoverageModel,
  { starts }: Measured,
  { itemProbability = 1, elementProbability = 1 }: ReadOptions,
): string | undefined {
  if (itemProbability !== 1) return '--item-probability';
  if (elementProbability !== 1) return '--element-probability';
  const { branchStarts, costs } = model;
  const isUnsure = (_: number, item: number): boolean =>
    starts[item] < starts[item + 1] &&
    hasUnsurePairs(model, branchStarts[item], branchStarts[item + 1]);
  return costs.some(isUnsure) ? 'a probability column' : undefined;
}

function hasRepeats({ starts }: Measured): boolean {
  return starts.some((start, item) => starts[item + 1] - start > 1);
}

/** Each item of the log covered nothing in the runs where it has no entry, at its mean cost. */
function withoutGaps(model: CoverageModel, measured: Measured, name: string): Measured {
  const { runIds } = measured;
  const starts = new Int32Array(measured.starts.length);
  for (let item = 0; item + 1 < starts.length; item++) {
    const isLogged = measured.starts[item] < measured.starts[item + 1];
    const end = starts[item] + (isLogged ? runIds.length : 0);
    checkLimit(() => `${name}, with --absent nothing`, 'outcomes', end);
    starts[item + 1] = end;
  }
  const branches = new Int32Array(starts[starts.length - 1]).fill(-1);
  const costs = measured.costs && new Float64Array(branches.length);
  for (let item = 0; item + 1 < starts.length; item++) {
    costs?.fill(model.costs[item], starts[item], starts[item + 1]);
    for (let entry = measured.starts[item]; entry < measured.starts[item + 1]; entry++) {
      branches[starts[item] + measured.runs[entry]] = measured.branches[entry];
      if (costs) costs[starts[item] + measured.runs[entry]] = measured.costs?.[entry] as number;
    }
  }
  const runs = branches.map((_, entry) => entry % runIds.length);
  return { runIds, starts, runs, branches, ...(costs && { costs }) };
}

function checkNoGaps(model: CoverageModel, { runIds, starts, runs }: Measured, name: string): void {
  const item = model.itemIds.findIndex((_, at) => starts[at + 1] - starts[at] < runIds.length);
  if (item < 0) return;
  const own = runs.subarray(starts[item], starts[item + 1]);
  const run = runIds.find((_, at) => own[at] !== at) as string;
  throw new InputError(
    name,
    `the run ${quote(run)} says nothing of ${quote(model.itemIds[item])}, and --runs exhaustive needs every item in every run. ` +
      'If it covered nothing there, give --absent nothing.',
  );
}
