import type { ReportKind } from '../../report-kind.js';

export const lcov: ReportKind = {
  name: 'LCOV',
  firstLine: /^(?:TN|SF):/,
  naming: 'give LCOV with a TN: name for each',
  hasRepeats: true,
  inFolder: 'preferred',
  load: () => import('./read.js'),
};
