import { writeRoundSheet, writeRoundWorkbook, type RoundSheet } from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { writeFileAtomic } from '@subcover/io/node';
import type { PlanFlags } from '../flags/plan.js';
import { checkOutput } from './check-output.js';

const WORKBOOK = /\.xlsx$/i;

/** Refuses a sheet that could not be written, before any time goes into planning it. */
export function checkSheet(file: string, flags: PlanFlags): void {
  const { writeSheet, sheetDelimiter, overwrite } = flags;
  if (writeSheet === undefined) return;
  if (/\.(xls|ods|json|gz)$/i.test(writeSheet)) {
    throw new InputError(
      writeSheet,
      'a sheet is written as CSV or XLSX. Give a name that ends in .csv or .xlsx.',
    );
  }
  if (sheetDelimiter !== undefined && WORKBOOK.test(writeSheet)) {
    throw new InputError(
      '--sheet-delimiter',
      'a workbook has no delimiter. Leave it out, or write the sheet as .csv.',
    );
  }
  checkOutput(writeSheet, { overwrite, inputs: [file, flags.costs, flags.weights] });
}

/** Writes the sheet as its name's ending asks, and gives it as CSV with commas. */
export async function writeSheetFile(
  path: string,
  model: CoverageModel,
  sheet: RoundSheet,
  { sheetDelimiter, overwrite }: PlanFlags,
): Promise<string> {
  const content = WORKBOOK.test(path)
    ? await writeRoundWorkbook(model, sheet)
    : writeRoundSheet(model, { ...sheet, delimiter: sheetDelimiter });
  await writeFileAtomic(path, content, { overwrite });
  return writeRoundSheet(model, sheet);
}
