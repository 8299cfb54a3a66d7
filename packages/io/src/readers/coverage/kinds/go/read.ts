import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { linesOf } from '../../../../text/window.js';
import { outOfPlace } from '../../faults.js';

export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  for (const line of linesOf(file)) {
    // Profiles that are joined end to end repeat the mode.
    if (/^mode: ?\w+$/.test(line.text)) continue;
    const colon = line.text.lastIndexOf(':');
    const [, block, hits] =
      /^(\d+\.\d+,\d+\.\d+)\s+\d+\s+(\d+)$/.exec(line.text.slice(colon + 1)) ?? [];
    if (block === undefined || colon < 1)
      throw outOfPlace(file, line, 'file:line.column,line.column statements count');
    visitor.source(line.text.slice(0, colon));
    visitor.element(block, Number(hits) > 0);
  }
}
