import { quote } from '@subcover/types/internal';
import type { JsonCursor } from '../../../../json/cursor.js';
import { readJson } from '../../../../json/document.js';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';

/** A statement counts for the line that it starts on, and a branch is named as in Istanbul's LCOV reports. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  readJson(file, (json) =>
    json.entries((path) => {
      visitor.source(path);
      readRecord(json, visitor);
    }),
  );
}

function readRecord(json: JsonCursor, visitor: ReportVisitor): void {
  const lines = new Map<string, number>();
  const counts = new Map<string, number>();
  const branchLines = new Map<string, string>();
  const taken = new Map<string, boolean[]>();
  const start = (read: () => void): void => json.pick({ start: () => json.pick({ line: read }) });
  const readers = {
    s: () => json.entries((statement) => counts.set(statement, json.number())),
    statementMap: () =>
      json.entries((statement) => start(() => lines.set(statement, json.number()))),
    // Counts and places of branches are null where a source map has lost them.
    b: () =>
      json.entries((block) =>
        taken.set(
          block,
          json.array(() => Number(json.literal('a count')) > 0),
        ),
      ),
    branchMap: () =>
      json.entries((block) => {
        const line = (): unknown => branchLines.set(block, json.literal('a line'));
        json.pick({ line, loc: () => start(line) });
      }),
  };
  // Some tools wrap each file's record in "data".
  json.pick({ ...readers, data: () => json.pick(readers) });
  for (const [statement, count] of counts) {
    const line = lines.get(statement);
    if (line === undefined) {
      throw json.error(
        `statement ${quote(statement)} is not in "statementMap". Collect this run's coverage again.`,
      );
    }
    visitor.element(line, count > 0);
  }
  for (const [block, branches] of taken) {
    branches.forEach((reached, at) =>
      visitor.detail(`${branchLines.get(block) ?? 0} branch ${block},${at}`, reached),
    );
  }
}
