/// <reference lib="dom" preserve="true" />

import { parseHTML } from 'linkedom';
import type { Comparison } from '../comparison.js';
import { htmlReport as reportIn, type ReportOptions } from '../report/report.js';

/** The main entry's `htmlReport`, with a DOM of its own. */
export function htmlReport(
  comparison: Comparison,
  options: Omit<ReportOptions, 'document'> = {},
): string {
  const { document } = parseHTML('<!doctype html><html></html>');
  return reportIn(comparison, { ...options, document });
}
