import type { PolicyName } from '@subcover/engine';
import { count, listOf, oneOf, path } from './parsers.js';
import { readingOptions, type ReadingFlags } from './reading.js';
import {
  overwriteOption,
  jsonOption,
  option,
  POLICY_NAMES,
  runOptions,
  workOptions,
  type OptionGroups,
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
      option(
        '--policy <list>',
        `any of ${POLICY_NAMES.join(',')} (default: tuned)`,
        listOf(oneOf(POLICY_NAMES)),
      ),
      option('--test-on <file>', 'also follow each policy on the runs of another log', path),
      ...runOptions(),
    ],
    Output: [
      option('--report <file>', 'write the charts and the table as one HTML file', path),
      overwriteOption(),
      jsonOption(),
    ],
    Work: [...workOptions(), option('--no-lower-bound', 'skip the lower bound')],
    ...readingOptions(),
  };
}
