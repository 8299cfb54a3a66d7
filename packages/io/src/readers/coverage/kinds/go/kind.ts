import type { ReportKind } from '../../report-kind.js';

/** What `go test -coverprofile` writes. */
export const go: ReportKind = {
  name: 'Go cover profile',
  firstLine: /^mode: ?(?:set|count|atomic)$/,
  stockName: /\/cover\.out$/i,
  load: () => import('./read.js'),
};
