import {
  modelInstance,
  withProbabilities,
  type Family,
  type ProbabilityOptions,
} from '@subcover/model';

export const coverageFamily: Family<ProbabilityOptions> = {
  name: 'coverage',
  summary: 'Each element is worth its weight, for as many items as it demands',
  options: [],
  model: (read, { options }) => withProbabilities(read, options),
  instance: modelInstance,
};
