import type { ReportKind } from '../../report-kind.js';

export const istanbul: ReportKind = {
  name: 'Istanbul JSON',
  jsonKeys: ['*.statementMap', '*.s', '*.data.statementMap', '*.data.s'],
  inFolder: 'preferred',
  load: () => import('./read.js'),
};
