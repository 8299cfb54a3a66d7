import { describe } from '../../options/describe.js';
import type { Reader } from '../reader.js';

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
