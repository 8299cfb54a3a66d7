import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { linesOf } from '../../../../text/window.js';
import { outOfPlace } from '../../faults.js';

/** An edge is in no source file. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  visitor.source('');
  for (const line of linesOf(file)) {
    const [, edge, hits] = /^(\d+):(\d+)$/.exec(line.text) ?? [];
    if (edge === undefined) throw outOfPlace(file, line, 'edge:count on each line');
    visitor.element(edge, Number(hits) > 0);
    if (Number(hits) > 0) visitor.detail(line.text, true);
  }
}
