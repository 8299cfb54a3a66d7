import { checkProbability } from '@subcover/types';
import { checkModelShape, checkOptionKeys } from './check-shape.js';
import type { CoverageData } from './model.js';

export interface ProbabilityOptions {
  /** Each item works with this probability, and otherwise covers nothing. Default 1. */
  readonly itemProbability?: number;
  /** Each listed element is covered with this probability, independently. Default 1. */
  readonly elementProbability?: number;
}

/**
 * The model with more chance laid on top: its own probabilities are multiplied by these. A log no
 * longer describes such a model, and is left out.
 */
export function withProbabilities<Model extends CoverageData>(
  given: Model,
  options: ProbabilityOptions,
): Model {
  checkModelShape('model', given);
  checkOptionKeys(options, ['itemProbability', 'elementProbability']);
  const { itemProbability = 1, elementProbability = 1 } = options;
  checkProbability('--item-probability', itemProbability);
  checkProbability('--element-probability', elementProbability);
  if (itemProbability === 1 && elementProbability === 1) return { ...given };
  const model = given.log ? { ...given, log: undefined } : given;
  if (itemProbability === 0 || elementProbability === 0) return coveringNothing(model);
  const branchProbabilities = model.branchProbabilities.map((each) => each * itemProbability);
  if (elementProbability === 1) return { ...model, branchProbabilities };
  const pairProbabilities =
    model.pairProbabilities?.map((each) => each * elementProbability) ??
    new Float64Array(model.pairElements.length).fill(elementProbability);
  return { ...model, branchProbabilities, pairProbabilities };
}

function coveringNothing<Model extends CoverageData>(model: Model): Model {
  return {
    ...model,
    branchStarts: new Int32Array(model.costs.length + 1),
    branchProbabilities: new Float64Array(0),
    pairStarts: new Int32Array(1),
    pairElements: new Int32Array(0),
    pairProbabilities: undefined,
  };
}
