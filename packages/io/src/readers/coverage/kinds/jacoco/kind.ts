import type { ReportKind } from '../../report-kind.js';

export const jacoco: ReportKind = {
  name: 'JaCoCo XML',
  isXml: (root, start) => root === 'report' && /JACOCO|<(?:sessioninfo|package)\s/.test(start),
  stockName: /(?:\/site)?(?:\/jacoco)?[/.]jacoco(?:TestReport)?\.xml$/,
  load: () => import('./read.js'),
};
