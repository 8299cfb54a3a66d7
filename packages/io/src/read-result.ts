import type { CoverageModel } from '@subcover/model';
import { TryLog } from './observations/log.js';
import type { ModelObservation, ReadOptions } from './reading.js';
import { Remarks } from './remarks.js';
import type { FileSource } from './source.js';
import { openFile } from './text/open.js';
import { linesOf } from './text/window.js';

export interface ResultOptions extends Pick<
  ReadOptions,
  'sourceRoot' | 'hitCounts' | 'skipSources'
> {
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
  const kind =
    isElement || first === undefined
      ? undefined
      : (await import('./readers/coverage/report.js')).reportKind(file);
  if (kind === undefined) {
    for (const { number, text } of linesOf(file))
      log.cover(tried, text, `${file.name}, line ${number}`);
  } else {
    const { reachedIds } = await import('./readers/coverage/reached.js');
    for (const id of await reachedIds({ file, kind }, log, options))
      log.cover(tried, id, file.name);
  }
  return { observation: log.rounds(1)[0][0], warnings: remarks.warnings };
}
