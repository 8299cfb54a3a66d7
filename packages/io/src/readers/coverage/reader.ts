import { describe } from '../../options/describe.js';
import type { Reader } from '../reader.js';

export interface CoverageOptions {
  /** In coverage reports, each branch is an element too. */
  readonly branches?: boolean;
  /** In afl-showmap files, an element is an edge with its hit count. */
  readonly hitCounts?: boolean;
  /** Folders to take off the front of source paths, as a comma list. Paths are then not matched by guess. */
  readonly sourceRoot?: string;
  /** Records that repeat a test and a source file in one LCOV file are `runs`, or `parts` of one run. */
  readonly repeats?: 'runs' | 'parts';
}

const options = describe('Coverage reports', {
  branches: ['switch', 'Cover branches too', 'each branch is an element too'],
  hitCounts: ['switch', 'Cover hit counts too', 'an element is an AFL edge with its hit count'],
  sourceRoot: ['text', 'Source roots', 'taken off the front of source paths: a comma list'],
  repeats: [['runs', 'parts'], 'Repeated records', 'what repeated records in one LCOV file are'],
});

export const coverageReader: Reader = {
  name: 'coverage',
  label: 'Test coverage or mutants',
  options: Object.values(options),
  readsFolders: true,
  async detect(source) {
    if (source.folder) return true;
    if (source.head === '') return false;
    const kind = (await import('../../coverage/report.js')).reportKind(source);
    return kind !== undefined && kind !== 'empty' && kind !== 'afl-showmap';
  },
  read: async (source, given) =>
    source.folder
      ? (await import('../../coverage/folder.js')).readCoverageFolder(
          source.folder,
          given,
          source.remarks,
        )
      : (await import('../../coverage/file.js')).readCoverageFile(source, given),
};
