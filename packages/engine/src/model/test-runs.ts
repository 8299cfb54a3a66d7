import { itemKind, type CoverageModel, type RunLog } from '@subcover/model';
import { InputError } from '@subcover/types';
import type { Remarks } from '../remarks.js';
import { isModel, type Source } from '../request/setup.js';
import { exact, quoteSome } from '@subcover/types/internal';

const NOTHING: number[] = [];

/** Another log's runs in the model's own numbers, by run and item. A gap is undefined. */
export interface TestRuns<Outcome> {
  readonly outcomes: readonly (readonly (Outcome | undefined)[])[];
  /** Absent if the log states none, or only the model's own. */
  readonly costs?: readonly (readonly (number | undefined)[])[];
  readonly order: RunLog['order'];
}

export function testRunsOf<Outcome>(
  model: Source<Outcome>,
  test: CoverageModel,
  remarks: Remarks,
): TestRuns<Outcome> {
  if (!isModel(model)) {
    throw new InputError(
      '--test-on',
      'it reads a log of coverage, so it needs a file to plan on, not a module.',
    );
  }
  const log = test.log ?? asOneRun(test);
  const itemOf = new Map(model.itemIds.map((id, item) => [id, item]));
  const elementOf = new Map(model.elementIds.map((id, element) => [id, element]));
  const known: number[][] = [];
  const outcomeOf = (branch: number): number[] =>
    branch < 0
      ? NOTHING
      : (known[branch] ??= Array.from(
          test.pairElements.subarray(test.pairStarts[branch], test.pairStarts[branch + 1]),
        ).flatMap((element) => elementOf.get(test.elementIds[element]) ?? []));

  const items = model.itemIds.length - (model.fallbacks ?? 0);
  const absent = (log.absent ?? model.log?.absent) === 'nothing' ? NOTHING : undefined;
  const outcomes = log.runIds.map(() => new Array<number[] | undefined>(items).fill(absent));
  const costs = log.runIds.map((): number[] => []);
  // A file without costs is read as if each were 1.
  const hasCosts = log.costs !== undefined || test.costs.some((cost) => cost !== 1);
  let [measured, differs] = [0, false];
  test.itemIds.forEach((id, at) => {
    const item = itemOf.get(id);
    for (let entry = log.starts[at]; item !== undefined && entry < log.starts[at + 1]; entry++) {
      const cost = log.costs?.[entry] ?? test.costs[at];
      outcomes[log.runs[entry]][item] = outcomeOf(log.branches[entry]);
      costs[log.runs[entry]][item] = cost;
      differs ||= cost !== model.costs[item];
      measured++;
    }
  });
  if (measured === 0)
    throw new InputError('--test-on', 'it has none of the items. Give a log of the same ones.');

  const cells = outcomes.length * items;
  if (absent === undefined && measured < cells) {
    remarks.warn(
      `The test log lacks ${exact(cells - measured)} of ${exact(cells)} outcomes, which were filled in from its other runs, or else from the plan's own data. If those items covered nothing, give --absent nothing.`,
    );
  }
  const unknown = test.elementIds.filter((id) => !elementOf.has(id));
  if (unknown.length > 0)
    remarks.warn(
      `The test log has elements that the plan does not know, and that count for nothing: ${quoteSome(unknown)}.`,
    );
  return {
    outcomes: outcomes as (Outcome | undefined)[][],
    ...(hasCosts && differs && { costs }),
    order: log.order,
  };
}

/** A file in which nothing is left to chance is one run. */
function asOneRun(test: CoverageModel): RunLog {
  const { branchStarts, itemIds } = test;
  if (!itemIds.every((_, item) => ['sure', 'empty'].includes(itemKind(test, item)))) {
    throw new InputError(
      '--test-on',
      'it holds chances, and no runs. Give a log, with a column of runs.',
    );
  }
  return {
    kind: 'together',
    isDetected: false,
    runIds: ['1'],
    starts: branchStarts.map((_, item) => item),
    runs: new Int32Array(itemIds.length),
    branches: Int32Array.from(itemIds, (_, item) =>
      branchStarts[item + 1] > branchStarts[item] ? branchStarts[item] : -1,
    ),
  };
}
