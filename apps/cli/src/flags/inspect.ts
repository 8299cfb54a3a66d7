import { readingOptions, type ReadingFlags } from './reading.js';
import {
  goalOptions,
  jsonOption,
  observedOption,
  seedOption,
  type GoalFlags,
  type OptionGroups,
} from './shared.js';

export interface InspectFlags extends GoalFlags, ReadingFlags {
  readonly observed?: string | readonly string[];
}

export function inspectOptions(): OptionGroups {
  return {
    Inspecting: [observedOption(), ...goalOptions(), seedOption(), jsonOption()],
    ...readingOptions(),
  };
}
