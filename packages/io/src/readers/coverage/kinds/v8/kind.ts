import type { ReportKind } from '../../report-kind.js';

/** What Node writes under `NODE_V8_COVERAGE`, which c8 sets to a folder named `tmp`. */
export const v8: ReportKind = {
  name: 'V8 coverage',
  jsonKeys: ['result.[].scriptId', 'result.[].functions'],
  inFolder: 'raw',
  stockName: /(?:\/coverage)?(?:\/tmp)?\/coverage-\d+-\d+(?:-\d+)?\.json$/,
  isOfProcess: true,
  load: () => import('./read.js'),
};
