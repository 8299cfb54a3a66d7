import type { ReportKind } from '../../report-kind.js';

/** SimpleCov's own `.resultset.json`, or the `coverage.json` of its JSON formatter. */
export const simplecov: ReportKind = {
  name: 'SimpleCov JSON',
  jsonKeys: ['*.coverage.*.lines', '*.coverage.*.[]', 'meta.simplecov_version'],
  naming: "give SimpleCov's .resultset.json, with a SimpleCov.command_name for each",
  inFolder: 'raw',
  stockName: /(?:\/coverage)?\/?\.resultset\.json$/,
  load: () => import('./read.js'),
};
