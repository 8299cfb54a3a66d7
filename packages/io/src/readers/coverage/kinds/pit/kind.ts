import type { ReportKind } from '../../report-kind.js';

export const pit: ReportKind = {
  name: 'PIT XML',
  isXml: (root) => root === 'mutations',
  naming: 'run PIT with fullMutationMatrix',
  inFolder: 'never',
  load: () => import('./read.js'),
};
