import type { ReportKind } from '../../report-kind.js';

export const cobertura: ReportKind = {
  name: 'Cobertura XML',
  // Clover's reports have the same root, and a project in it.
  isXml: (root, start) => root === 'coverage' && !/<project\s/.test(start),
  load: () => import('./read.js'),
};
