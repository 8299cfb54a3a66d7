import type { OptionGroups } from './option.js';
import { readingOptions, type ReadingFlags } from './reading.js';
import { jsonOption, observedOption, planningOptionsNamed, type RunFlags } from './shared.js';

export interface InspectFlags extends RunFlags, ReadingFlags {
  readonly observed?: string | readonly string[];
}

export function inspectOptions(): OptionGroups {
  return {
    Inspecting: [
      observedOption(),
      ...planningOptionsNamed('target', 'forbid', 'seed'),
      jsonOption(),
    ],
    ...readingOptions(),
  };
}
