import type { JsonCursor } from '../../../../json/cursor.js';
import { readJson } from '../../../../json/document.js';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { flatten, type Range } from './flatten.js';

/** V8 measures Node's own modules, `eval`, and every package too. */
const NOT_OWN = /^(?:$|node:|internal\/|evalmachine\.|data:)|[/\\]node_modules[/\\]|\[eval\d*\]/;

export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  readJson(file, (json) => {
    const readScript = (): void => {
      let url: string | undefined;
      const ranges: Range[] = [];
      const readFunction = (): void =>
        json.pick({ ranges: () => json.list(() => ranges.push(readRange(json))) });
      json.pick({ url: () => (url = json.string()), functions: () => json.list(readFunction) });
      if (url === undefined)
        throw json.error(`this script has no "url". Collect this run's coverage again.`);
      if (NOT_OWN.test(url)) return;
      visitor.source(pathOf(url));
      for (const { start, end, reached } of flatten(ranges)) visitor.span([start, end], reached);
    };
    json.pick({ result: () => json.list(readScript) });
  });
}

function readRange(json: JsonCursor): Range {
  let [start, end, count] = [NaN, NaN, NaN];
  json.pick({
    startOffset: () => (start = json.number()),
    endOffset: () => (end = json.number()),
    count: () => (count = json.number()),
  });
  if ([start, end - start, count].every((each) => Number.isInteger(each) && each >= 0))
    return { start, end, reached: count > 0 };
  throw json.error(
    "a range needs a startOffset, a later endOffset and a count. Collect this run's coverage again.",
  );
}

/** Without the query by which a test loads a module afresh. */
function pathOf(url: string): string {
  if (!url.startsWith('file://')) return url;
  const path = url.replace(/^file:\/\/(?:\/(?=[a-z]:))?|[?#][^]*/gi, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
