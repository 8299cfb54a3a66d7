import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../text/open.js';
import { linesOf, type Line } from '../text/window.js';
import type { ReportVisitor } from './visitor.js';

export const GO_MODE = /^mode: ?(?:set|count|atomic)$/;

function outOfPlace(file: OpenFile, { number, text }: Line, wanted: string): InputError {
  return new InputError(
    `${file.name}, line ${number}`,
    `${quote(text)} is out of place. Give ${wanted}, and check that the file is whole.`,
  );
}

export function readLcov(file: OpenFile, visitor: ReportVisitor): void {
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
    } else if (text.startsWith('SF:')) visitor.source((path = text.slice(3)));
    else if (text.startsWith('TN:')) visitor.test(text.slice(3).trim());
    else if (text === 'end_of_record') path = undefined;
  }
  if (path === undefined) return;
  const problem = `the record of ${quote(path)} has no end_of_record, so the file is cut short.`;
  throw new InputError(file.name, `${problem} Collect this run's coverage again.`);
}

export function readShowmap(file: OpenFile, visitor: ReportVisitor): void {
  visitor.source('');
  for (const line of linesOf(file)) {
    const [, edge, hits] = /^(\d+):(\d+)$/.exec(line.text) ?? [];
    if (edge === undefined) throw outOfPlace(file, line, 'edge:count on each line');
    visitor.element(edge, Number(hits) > 0);
    if (Number(hits) > 0) visitor.detail(line.text, true);
  }
}

/** What `go test -coverprofile` writes. Profiles that are joined end to end repeat the mode. */
export function readGoProfile(file: OpenFile, visitor: ReportVisitor): void {
  for (const line of linesOf(file)) {
    if (GO_MODE.test(line.text)) continue;
    const colon = line.text.lastIndexOf(':');
    const [, block, hits] =
      /^(\d+\.\d+,\d+\.\d+)\s+\d+\s+(\d+)$/.exec(line.text.slice(colon + 1)) ?? [];
    if (block === undefined || colon < 1)
      throw outOfPlace(file, line, 'file:line.column,line.column statements count');
    visitor.source(line.text.slice(0, colon));
    visitor.element(block, Number(hits) > 0);
  }
}
