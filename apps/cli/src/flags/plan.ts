import type { PolicyName } from '@subcover/engine';
import { option, type OptionGroups } from './option.js';
import { count, path } from './parsers.js';
import { readingOptions, type ReadingFlags } from './reading.js';
import {
  jsonOption,
  observedOption,
  overwriteOption,
  planningOptions,
  policy,
  POLICY_HELP,
  type RunFlags,
} from './shared.js';

export interface PlanFlags extends RunFlags, ReadingFlags {
  readonly rounds?: number;
  readonly policy?: PolicyName;
  readonly observed?: string | readonly string[];
  readonly writeSheet?: string;
  readonly sheetDelimiter?: string;
  readonly all?: boolean;
}

export function planOptions(): OptionGroups {
  return {
    Planning: [
      option('--rounds <n>', 'rounds in all, those observed included (default: 3)', count),
      observedOption(),
      option('--policy <name>', POLICY_HELP, policy),
    ],
    ...planningOptions(),
    Output: [
      option('--write-sheet <file>', 'write the round as a sheet to fill in: .csv or .xlsx', path),
      option('--sheet-delimiter <mark>', 'between its cells: a comma (default), ";" or tab'),
      overwriteOption(),
      option('--all', 'show the whole list, not only its head'),
      jsonOption(),
    ],

    ...readingOptions(),
  };
}
