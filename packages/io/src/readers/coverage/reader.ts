import { describe } from '../../options/describe.js';
import type { Reader } from '../reader.js';

export interface CoverageOptions {
  /** In coverage reports, each branch is an element too. */
  readonly branches?: boolean;
  /** In afl-showmap files, an element is an edge with its hit count. */
  readonly hitCounts?: boolean;
  /** Folders to take off the front of source paths, as a comma list. Paths are then not matched by guess. */
  readonly sourceRoot?: string;
  /** Source files that do not count, as a comma list of patterns such as `tests/**` and `*.pb.go`. */
  readonly skipSources?: string;
  /**
   * Records that repeat a test and a source file in one LCOV file are `runs`, or `parts` of one run.
   * Reports in a folder whose names differ only in a number are `runs`, or `tests` of their own.
   */
  readonly repeats?: 'runs' | 'parts' | 'tests';
}

const options = describe('Coverage reports', {
  branches: ['switch', 'Cover branches too', 'each branch is an element too'],
  hitCounts: ['switch', 'Cover hit counts too', 'an element is an AFL edge with its hit count'],
  sourceRoot: ['text', 'Source roots', 'taken off the front of source paths: a comma list'],
  skipSources: [
    'text',
    'Sources to skip',
    'files that do not count: a comma list such as tests/**',
  ],
  repeats: [
    ['runs', 'parts', 'tests'],
    'Repeats',
    'what numbered reports, or repeated records in an LCOV file, are',
  ],
});

export const coverageReader: Reader = {
  name: 'coverage',
  label: 'Test coverage or mutants',
  options: Object.values(options),
  readsFolders: true,
  async detect(source) {
    if (source.folder) return true;
    if (source.head === '') return false;
    const { EMPTY, reportKind } = await import('./report.js');
    const kind = reportKind(source) ?? EMPTY;
    return kind !== EMPTY && !kind.isNamedAsInput;
  },
  read: async (source, given) =>
    source.folder
      ? (await import('./folder.js')).readCoverageFolder(source.folder, given, source.remarks)
      : (await import('./file.js')).readCoverageFile(source, given),
};
