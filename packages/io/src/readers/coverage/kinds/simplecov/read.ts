import type { JsonCursor } from '../../../../json/cursor.js';
import { readJson } from '../../../../json/document.js';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';

/** A result set has a key for each command name. The formatter's file has all of them merged. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  readJson(file, (json) => {
    const readSources = (): void =>
      json.entries((path) => {
        visitor.source(path);
        const lines = (): void => readLines(json, visitor);
        // Before 0.18 a file had only its list of lines.
        if (json.kind() === 'a list') lines();
        else json.pick({ lines, branches: () => readBranches(json, visitor) });
      });
    let isMerged = false;
    json.entries((key) => {
      isMerged ||= key === 'meta';
      if (isMerged) return key === 'coverage' ? readSources() : json.skip();
      visitor.test(key);
      json.pick({ coverage: readSources });
    });
  });
}

function readLines(json: JsonCursor, visitor: ReportVisitor): void {
  let line = 0;
  json.list(() => {
    line++;
    const reached = readCount(json);
    if (reached !== undefined) visitor.element(line, reached);
  });
}

function readBranches(json: JsonCursor, visitor: ReportVisitor): void {
  const add = (name: string, line: number, reached?: boolean): void => {
    if (reached !== undefined) visitor.detail(`${line} branch ${name}`, reached);
  };
  if (json.isNull()) return;
  if (json.kind() === 'a list') {
    let index = 0;
    return json.list(() => {
      let [type, line] = ['', 0];
      let reached: boolean | undefined;
      json.pick({
        type: () => (type = json.string()),
        start_line: () => (line = json.number()),
        coverage: () => (reached = readCount(json)),
      });
      add(`${type} ${index++}`, line, reached);
    });
  }
  json.entries(() =>
    json.entries((branch) => {
      // Ruby's own words: the type, a number, and then where it starts and ends.
      const [, type, number, line] = /^\[:(\S+), (\d+), (\d+),/.exec(branch) ?? [];
      if (line === undefined)
        throw json.error("this is not a branch. Collect this run's coverage again.");
      add(`${type} ${number}`, Number(line), readCount(json));
    }),
  );
}

/** Whether it was reached. What is no code is null, and what is left out is "ignored". */
function readCount(json: JsonCursor): boolean | undefined {
  if (json.isNull()) return undefined;
  if (json.kind() !== 'text') return json.number() > 0;
  if (json.string() === 'ignored') return undefined;
  throw json.error("this is not a count. Collect this run's coverage again.");
}
