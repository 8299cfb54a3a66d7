import { readingOptions, type ReadingFlags } from './reading.js';
import {
  goalOptions,
  jsonOption,
  seedOption,
  type GoalFlags,
  type OptionGroups,
} from './shared.js';

export interface InspectFlags extends GoalFlags, ReadingFlags {}

export function inspectOptions(): OptionGroups {
  return { Inspecting: [...goalOptions(), seedOption(), jsonOption()], ...readingOptions() };
}
