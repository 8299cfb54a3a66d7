import type { ReportKind } from '../../report-kind.js';

/** The JSON of Stryker, which other mutation testers write too. */
export const stryker: ReportKind = {
  name: 'mutation report',
  jsonKeys: ['files.*.mutants'],
  naming: 'run Stryker with a test runner that names the tests',
  inFolder: 'never',
  load: () => import('./read.js'),
};
