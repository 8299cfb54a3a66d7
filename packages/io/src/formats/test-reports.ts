import { InputError } from '@subcover/types';
import type { JsonCursor } from '../json/cursor.js';
import { readJson } from '../json/document.js';
import { quote } from '../model/printable.js';
import { headOf, type OpenFile } from '../text/open.js';
import { linesOf } from '../text/window.js';

export type ReportKind = 'LCOV' | 'Istanbul JSON' | 'afl-showmap' | 'empty';

export interface ReportVisitor {
  /** LCOV may name the test that the next records belong to. */
  test?(name: string): void;
  /** A line or an edge, and whether the run reached it. */
  element(id: string, reached: boolean): void;
}

export function reportKind(file: OpenFile): ReportKind | undefined {
  const head = headOf(file).trimStart();
  if (head === '' || /^\{\s*\}\s*$/.test(head)) return 'empty';
  if (/^(?:#.*\n)*(?:TN|SF):/.test(head)) return 'LCOV';
  if (head[0] === '{')
    return /"(?:statementMap|s)"\s*:\s*\{/.test(head) ? 'Istanbul JSON' : undefined;
  return /^\d+:\d+[ \t]*(?:\n|$)/.test(head) ? 'afl-showmap' : undefined;
}

export function readReport(file: OpenFile, kind: ReportKind, visitor: ReportVisitor): void {
  if (kind === 'LCOV') readLcov(file, visitor);
  if (kind === 'afl-showmap') readShowmap(file, visitor);
  if (kind === 'Istanbul JSON') {
    readJson(file, (json) => json.entries((path) => readIstanbulFile(json, path, visitor)));
  }
}

function readLcov(file: OpenFile, visitor: ReportVisitor): void {
  let path: string | undefined;
  for (const { number, text } of linesOf(file)) {
    if (text.startsWith('DA:')) {
      const [, line, hits] = /^DA:(\d+),(-?\d[\d.e+]*)(?:,|$)/.exec(text) ?? [];
      if (path === undefined || line === undefined) {
        const fix = 'Give DA:line,count after an SF: line, and check that the file is whole.';
        throw new InputError(
          `${file.name}, line ${number}`,
          `${quote(text)} is out of place. ${fix}`,
        );
      }
      visitor.element(`${path}:${line}`, Number(hits) > 0);
    } else if (text.startsWith('SF:')) path = text.slice(3);
    else if (text.startsWith('TN:')) visitor.test?.(text.slice(3).trim());
    else if (text === 'end_of_record') path = undefined;
  }
  if (path === undefined) return;
  const problem = `the record of ${quote(path)} has no end_of_record, so the file is cut short.`;
  throw new InputError(file.name, `${problem} Collect this run's coverage again.`);
}

function readShowmap(file: OpenFile, visitor: ReportVisitor): void {
  for (const { number, text } of linesOf(file)) {
    const [, edge, hits] = /^(\d+):(\d+)$/.exec(text) ?? [];
    if (edge === undefined) {
      const fix = 'Give edge:count on each line, and check that the file is whole.';
      throw new InputError(`${file.name}, line ${number}`, `${quote(text)} is not an edge. ${fix}`);
    }
    visitor.element(edge, Number(hits) > 0);
  }
}

/** A statement counts for the line that it starts on, as in Istanbul's own LCOV reports. */
function readIstanbulFile(json: JsonCursor, path: string, visitor: ReportVisitor): void {
  const lines = new Map<string, number>();
  const counts = new Map<string, number>();
  const only = (wanted: string, read: () => void): void =>
    json.entries((key) => (key === wanted ? read() : json.skip()));
  const readKey = (key: string): void => {
    if (key === 's') json.entries((statement) => counts.set(statement, json.number()));
    else if (key === 'statementMap') {
      json.entries((statement) =>
        only('start', () => only('line', () => lines.set(statement, json.number()))),
      );
    } else json.skip();
  };
  // Some tools wrap each file's record in "data".
  json.entries((key) => (key === 'data' ? json.entries(readKey) : readKey(key)));
  for (const [statement, count] of counts) {
    const line = lines.get(statement);
    if (line === undefined) {
      throw json.error(
        `statement ${quote(statement)} is not in "statementMap". Collect this run's coverage again.`,
      );
    }
    visitor.element(`${path}:${line}`, count > 0);
  }
}
