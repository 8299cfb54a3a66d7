import type { Observation } from '@subcover/types';
import { VERSION } from '../json/document.js';
import type { CoverageModel } from '@subcover/model';
import { checkModelShape } from '@subcover/model/internal';
import { checkSpelling } from '@subcover/types/internal';
import { jsonText } from './json-text.js';

/** From `readObservations`, or from running a model's instance. */
export type WrittenObservation = Observation<ArrayLike<number>> & {
  readonly unknownElements?: readonly string[];
};

export type WrittenRounds = readonly (readonly WrittenObservation[])[];

export function coveredIds(model: CoverageModel, observation: WrittenObservation): string[] {
  const known = Array.from(observation.outcome, (element) => model.elementIds[element]);
  return [...known, ...(observation.unknownElements ?? [])];
}

/** The rounds as an observations file in JSON. `isUnfinished` says that the last is under way. */
export function writeObservations(
  model: CoverageModel,
  rounds: WrittenRounds,
  options: { readonly isUnfinished?: boolean } = {},
): string {
  checkModelShape('model', model);
  checkSpelling(options, ['isUnfinished']);
  const { isUnfinished } = options;
  const line = (observation: WrittenObservation): string => {
    const covered = coveredIds(model, observation).map(jsonText).join(', ');
    const cost = observation.cost === undefined ? '' : `, "cost": ${observation.cost}`;
    const stop = observation.stopped === undefined ? '' : `, "stopped": ${observation.stopped}`;
    return `{ "item": ${jsonText(model.itemIds[observation.item])}, "covered": [${covered}]${cost}${stop} }`;
  };
  const written = list(
    rounds.map((round) => list(round.map(line), '    ')),
    '  ',
  );
  const mark = isUnfinished ? '\n  "unfinished": true,' : '';
  return `{\n  "version": ${VERSION},${mark}\n  "rounds": ${written}\n}\n`;
}

function list(values: readonly string[], indent: string): string {
  if (values.length === 0) return '[]';
  return `[\n${values.map((value) => `${indent}  ${value}`).join(',\n')}\n${indent}]`;
}
