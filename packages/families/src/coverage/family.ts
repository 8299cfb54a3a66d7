import { modelInstance, withProbabilities, type Family } from '@subcover/model';
import { InputError } from '@subcover/types';
import { groupsFamily } from '../groups/family.js';
import type { GroupOptions } from '../groups/options.js';

export const coverageFamily: Family<GroupOptions> = {
  name: 'coverage',
  summary: 'Each element is worth its weight, for as many items as it demands',
  options: groupsFamily.options,
  model(read, reading) {
    if (read.family !== undefined) {
      const problem = `it holds more than coverage can use. Leave out --family, or give ${read.family.name}.`;
      throw new InputError(reading.name, problem);
    }
    const { elements, groupColumn, groupTarget } = reading.options;
    const hasGroups = (elements ?? groupColumn ?? groupTarget) !== undefined;
    return hasGroups ? groupsFamily.model(read, reading) : withProbabilities(read, reading.options);
  },
  instance: modelInstance,
};
