import type { PolicyName } from '@subcover/engine';
import { option, type OptionGroups } from './option.js';
import { count, listOf, path } from './parsers.js';
import { readingOptions, type ReadingFlags } from './reading.js';
import {
  jsonOption,
  overwriteOption,
  planningOptions,
  policy,
  POLICY_HELP,
  type RunFlags,
} from './shared.js';

export interface CompareFlags extends RunFlags, ReadingFlags {
  readonly rounds?: readonly number[];
  readonly policy?: readonly PolicyName[];
  readonly lowerBound: boolean;
  readonly report?: string;
  readonly testOn?: string;
}

export function compareOptions(): OptionGroups {
  return {
    Comparing: [
      option('--rounds <list>', 'numbers of rounds (default: 1,2,3,6)', listOf(count)),
      option('--policy <list>', `any of ${POLICY_HELP}`, listOf(policy)),
      option('--test-on <file>', 'also follow each policy on the runs of another log', path),
      option('--no-lower-bound', 'skip the lower bound'),
    ],
    ...planningOptions(),
    Output: [
      option('--report <file>', 'write the charts and the table as one HTML file', path),
      overwriteOption(),
      jsonOption(),
    ],

    ...readingOptions(),
  };
}
