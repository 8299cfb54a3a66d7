import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { linesOf } from '../../../../text/window.js';
import { outOfPlace } from '../../faults.js';
import type { CoverageOptions } from '../../options.js';
import { runsOfRecords } from './runs.js';

export function readReport(file: OpenFile, visitor: ReportVisitor, options: CoverageOptions): void {
  const runs = visitor.isByTest ? runsOfRecords(file, options) : undefined;
  let record = 0;
  let test = '';
  let path: string | undefined;
  for (const line of linesOf(file)) {
    const { text } = line;
    if (text.startsWith('DA:')) {
      const [, number, hits] = /^DA:(\d+),(-?\d[\d.e+]*)(?:,|$)/.exec(text) ?? [];
      if (path === undefined || number === undefined)
        throw outOfPlace(file, line, 'DA:line,count after an SF: line');
      visitor.element(Number(number), Number(hits) > 0);
    } else if (text.startsWith('BRDA:')) {
      // The branch may be named by an expression, with commas of its own.
      const [first, last] = [text.indexOf(','), text.lastIndexOf(',')];
      if (path === undefined || first === last)
        throw outOfPlace(file, line, 'BRDA:line,block,branch,count after an SF: line');
      visitor.detail(
        `${text.slice(5, first)} branch ${text.slice(first + 1, last)}`,
        Number(text.slice(last + 1)) > 0,
      );
    } else if (text.startsWith('SF:')) {
      visitor.test(test, test === '' ? undefined : runs?.[record++]);
      visitor.source((path = text.slice(3)));
    } else if (text.startsWith('TN:')) test = text.slice(3).trim();
    else if (text === 'end_of_record') path = undefined;
  }
  if (path === undefined) return;
  const problem = `the record of ${quote(path)} has no end_of_record, so the file is cut short.`;
  throw new InputError(file.name, `${problem} Collect this run's coverage again.`);
}
