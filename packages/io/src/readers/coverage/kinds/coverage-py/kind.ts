import type { ReportKind } from '../../report-kind.js';

export const coveragePy: ReportKind = {
  name: 'coverage.py JSON',
  jsonKeys: ['files.*.executed_lines', 'files.*.contexts'],
  naming:
    'record contexts: run COVERAGE_CORE=ctrace pytest --cov=PACKAGE --cov-context=test, and then coverage json --show-contexts',
  load: () => import('./read.js'),
};
