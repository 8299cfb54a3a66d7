import type { ReportKind } from '../../report-kind.js';

export const afl: ReportKind = {
  name: 'afl-showmap',
  firstLine: /^\d+:\d+$/,
  isNamedAsInput: true,
  load: () => import('./read.js'),
};
