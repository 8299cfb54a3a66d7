import { itemKind, type CoverageModel, type RunLog } from '@subcover/model';
import { InputError } from '@subcover/types';
import type { Remarks } from '../remarks.js';
import { isModel, type Source } from '../request/setup.js';
import { exact, quoteSome } from '@subcover/types/internal';

/** Another log's runs in the model's own numbers: by run, each item's outcome, or undefined for a gap. */
export function testRunsOf<Outcome>(
  model: Source<Outcome>,
  test: CoverageModel,
  remarks: Remarks,
): (Outcome | undefined)[][] {
  if (!isModel(model)) {
    throw new InputError(
      '--test-on',
      'it reads a log of coverage, so it needs a file to plan on, not a module.',
    );
  }
  const log = test.log ?? asOneRun(test);
  const itemOf = new Map(model.itemIds.map((id, item) => [id, item]));
  const elementOf = new Map(model.elementIds.map((id, element) => [id, element]));
  const outcomeOf = (branch: number): number[] =>
    Array.from(
      branch < 0
        ? []
        : test.pairElements.subarray(test.pairStarts[branch], test.pairStarts[branch + 1]),
    ).flatMap((element) => elementOf.get(test.elementIds[element]) ?? []);

  const runs = log.runIds.map(() => new Array<number[] | undefined>(model.itemIds.length));
  let measured = 0;
  test.itemIds.forEach((id, at) => {
    const item = itemOf.get(id);
    for (
      let entry = log.starts[at];
      item !== undefined && entry < log.starts[at + 1];
      entry++, measured++
    ) {
      runs[log.runs[entry]][item] = outcomeOf(log.branches[entry]);
    }
  });
  if (measured === 0)
    throw new InputError('--test-on', 'it has none of the items. Give a log of the same ones.');

  const gaps = runs.length * (model.itemIds.length - (model.fallbacks ?? 0)) - measured;
  if (gaps > 0) {
    remarks.warn(
      `The test log lacks ${exact(gaps)} of ${exact(gaps + measured)} outcomes, which were drawn from the plan's own data. If those items covered nothing, give --absent nothing.`,
    );
  }
  const unknown = test.elementIds.filter((id) => !elementOf.has(id));
  if (unknown.length > 0)
    remarks.warn(
      `The test log has elements that the plan does not know, and that count for nothing: ${quoteSome(unknown)}.`,
    );
  return runs as (Outcome | undefined)[][];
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
