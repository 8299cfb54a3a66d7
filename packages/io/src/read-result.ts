import type { CoverageModel } from '@subcover/model';
import type { IdIndex } from '@subcover/model/internal';
import { sourceNames } from './coverage/paths.js';
import { readReport, reportKind, type ReportKind } from './coverage/report.js';
import { TryLog } from './observations/log.js';
import type { ModelObservation, ReadOptions } from './reading.js';
import { Remarks } from './remarks.js';
import type { FileSource } from './source.js';
import { openFile, type OpenFile } from './text/open.js';
import { linesOf } from './text/window.js';

export interface ResultOptions extends Pick<ReadOptions, 'sourceRoot' | 'hitCounts'> {
  /** The index of the item that was tried. */
  readonly item: number;
  /** The folder that relative source paths start from, so that they match absolute ones. */
  readonly folder?: string;
}

export interface ResultReading {
  readonly observation: ModelObservation;
  readonly warnings: readonly string[];
}

/** Reads what one try covered: an element on each line, or a coverage report. */
export async function readResult(
  source: FileSource,
  model: CoverageModel,
  options: ResultOptions,
): Promise<ResultReading> {
  const remarks = new Remarks();
  const file = await openFile(source, {}, remarks);
  const log = new TryLog(model, remarks, false);
  const tried = log.add(options.item, 1, file.name);
  // An element's id may look like the start of a report, as "12:3" does.
  const [first] = linesOf(file);
  const isElement = first !== undefined && log.elements.find(first.text) !== undefined;
  const kind = isElement ? undefined : reportKind(file);
  if (kind === undefined) {
    for (const { number, text } of linesOf(file))
      log.cover(tried, text, `${file.name}, line ${number}`);
  } else {
    for (const id of await reached(file, kind, log.elements, options))
      log.cover(tried, id, file.name);
  }
  return { observation: log.rounds(1)[0][0], warnings: remarks.warnings };
}

/** The ids of what the report says was reached, with each path spelt as the model spells it. */
async function reached(
  file: OpenFile,
  kind: ReportKind,
  elements: IdIndex,
  options: ResultOptions,
): Promise<string[]> {
  const byPath = new Map<string, { key: string | number; isDetail: boolean }[]>();
  let path = '';
  const add = (isDetail: boolean) => (key: string | number, isReached: boolean) => {
    const points = byPath.get(path) ?? [];
    if (isReached) byPath.set(path, points);
    if (isReached && (isDetail || path !== '' || !options.hitCounts))
      points.push({ key, isDetail });
  };
  await readReport(file, kind, {
    isByTest: false,
    test: () => {},
    source: (next) => (path = next),
    element: add(false),
    detail: add(true),
  });

  const isKnown = (id: string): boolean => elements.find(id) !== undefined;
  return [...byPath].flatMap(([given, points]) => {
    const prefixes =
      given === '' ? [''] : spellings(given, options, file).map((name) => `${name}:`);
    const prefix =
      prefixes.find((each) => points.some(({ key }) => isKnown(each + key))) ?? prefixes[0];
    // Branches count only if the model was read with them.
    return points.flatMap(({ key, isDetail }) =>
      isDetail && !isKnown(prefix + key) ? [] : prefix + key,
    );
  });
}

function spellings(
  path: string,
  { sourceRoot = '', folder }: ResultOptions,
  { name }: OpenFile,
): string[] {
  // A root that fits no path of this one report is no cause for a warning.
  const without = (roots: string): string =>
    sourceNames([{ path, reports: new Set(), outline: '' }], roots, {
      name,
      remarks: new Remarks(),
    })[0];
  return [
    without(sourceRoot),
    ...(folder === undefined ? [] : [without(folder), `${folder}/${path}`]),
  ];
}
