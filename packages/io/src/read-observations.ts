import { InputError } from '@subcover/types';
import { checkModelShape } from '@subcover/model/internal';
import { checkTextOptions } from './options/check.js';
import { looksLikeJson } from './readers/json/reader.js';
import type { CoverageModel } from '@subcover/model';
import { readJsonObservations } from './observations/json.js';
import { TryLog } from './observations/log.js';
import { outOfOneColumn } from './observations/one-column.js';
import { isSheetHeader, sheetDelimiter } from './observations/sheet-layout.js';
import { readSheetObservations } from './observations/table.js';
import type { ObservationsReading, TextOptions } from './reading.js';
import { Remarks } from './remarks.js';
import type { FileSource } from './source.js';
import { headerKey } from './table/header.js';
import type { Table } from './table/shape.js';
import { openTable } from './table/table.js';
import { headOf, openFile, type OpenFile } from './text/open.js';

/**
 * Reads what has been tried, from JSON or a table. An outcome that the model gave no chance is
 * accepted with a warning; an unknown item, or one tried more often than its attempts,
 * is an `InputError`.
 */
export async function readObservations(
  source: FileSource,
  model: CoverageModel,
  options: TextOptions = {},
): Promise<ObservationsReading> {
  checkModelShape('model', model);
  checkTextOptions(options);
  const remarks = new Remarks();
  const file = await openFile(source, options, remarks);
  const isJson = looksLikeJson(file);
  const log = new TryLog(model, remarks, !isJson);
  if (isJson) return { ...readJsonObservations(file, log), warnings: remarks.warnings };
  const rounds = readSheetObservations(await openSheet(file, options), log);
  return { rounds, warnings: remarks.warnings };
}

/** Whether a file is a round's sheet or observations in JSON, and so no instance. */
export async function holdsObservations(source: FileSource): Promise<boolean> {
  try {
    const file = await openFile(source, {}, new Remarks());
    if (looksLikeJson(file)) return /^[^[]*"rounds"\s*:\s*\[\s*[[\]]/.test(headOf(file));
    const { head } = await openSheet(file, {});
    return head.some(({ cells }) => {
      const has = (...keys: string[]): boolean =>
        cells.some((cell) => keys.includes(headerKey(cell)));
      return (
        has('item') &&
        (has('tried', 'worked') ||
          (has('round') && has('element', 'covered') && cells.length === 3))
      );
    });
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function openSheet(file: OpenFile, options: TextOptions): Promise<Table> {
  return outOfOneColumn(
    await openTable(file, options, { isHeader: isSheetHeader, delimiter: sheetDelimiter }),
  );
}
