import {
  outcomeIfWorked,
  readObservations,
  readResult,
  type ResultOptions,
  type WrittenObservation,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import type { Notation } from './notation.js';

export function modelNotation(
  model: CoverageModel,
  { sourceRoot, hitCounts, skipSources }: Omit<ResultOptions, 'item'>,
): Notation<ArrayLike<number>> {
  return {
    read: (source) => readObservations(source, model),
    written: ({ item, outcome, unknownElements = [] }: WrittenObservation) => ({
      item: model.itemIds[item],
      covered: [...Array.from(outcome, (element) => model.elementIds[element]), ...unknownElements],
    }),
    readResult: (source, item) =>
      readResult(source, model, {
        item,
        sourceRoot,
        hitCounts,
        skipSources,
        folder: process.cwd(),
      }),
    implied(item, hasWorked) {
      const outcome = hasWorked ? outcomeIfWorked(model, item) : [];
      return outcome && { outcome };
    },
  };
}
