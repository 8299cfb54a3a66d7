import { firstTellingKey, OUR_KEYS } from '../../json/telling-key.js';
import type { OpenFile } from '../../text/open.js';
import { xmlStart } from '../../xml/start.js';
import { REPORT_KINDS } from './kinds/list.js';
import type { ReportKind } from './report-kind.js';

/** A run that covered nothing. */
export const EMPTY: ReportKind = {
  name: 'empty',
  load: () => Promise.resolve({ readReport: () => undefined }),
};

const JSON_KEYS = new Map<string, ReportKind | undefined>([
  ...OUR_KEYS.map((key) => [key, undefined] as const),
  ...REPORT_KINDS.flatMap((kind) => (kind.jsonKeys ?? []).map((key) => [key, kind] as const)),
]);

export function reportKind(file: OpenFile): ReportKind | undefined {
  if (file.isWorkbook) return undefined;
  const head = file.head.trimStart();
  if (head === '' || /^\{\s*\}\s*$/.test(head)) return EMPTY;
  if (head[0] === '{') return JSON_KEYS.get(firstTellingKey(file, [...JSON_KEYS.keys()]) ?? '');
  const xml = xmlStart(file);
  if (xml) return REPORT_KINDS.find((kind) => kind.isXml?.(xml.root, xml.text));
  const first = head
    .split('\n')
    .map((line) => line.trim())
    .find((line) => line !== '' && line[0] !== '#');
  return REPORT_KINDS.find(({ firstLine }) => firstLine?.test(first ?? ''));
}
