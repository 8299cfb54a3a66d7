import { checkOptionsFit } from '../options/check.js';
import type { ReadOptions } from '../reading.js';
import type { StoredRows } from '../table/shape.js';
import type { OpenFile } from '../text/open.js';
import { chooseReader } from './choose.js';
import type { Parsed } from './parsed.js';
import type { Reader, ReaderResult } from './reader.js';
import { recordsReader } from './records/reader.js';
import { jsonSource, parsedOf } from './result.js';
import { tableReader } from './table/reader.js';
import { LAYOUTS } from './tabular.js';

/** A reader that gives rows leaves their meaning to the reader of their layout. */
export async function readWith(
  reader: Reader,
  file: OpenFile,
  options: ReadOptions,
): Promise<Parsed> {
  checkOptionsFit(options, reader, file.name);
  const result = await reader.read(file, options);
  const table = await withRows(file, result, reader);
  if (!table) return parsedOf(result, reader.name, file);
  const headed: ReadOptions = { ...options, header: 'yes' };
  const isDetected = options.format === undefined || options.format === reader.name;
  for (const layout of LAYOUTS) {
    if (isDetected ? await layout.detect(table, headed) : layout.name === options.format)
      return readWith(layout, table, headed);
  }
  return readWith(tableReader, table, headed);
}

/** The source as the table that a reader made of it, if it gave rows or a list of records. */
async function withRows(
  source: OpenFile,
  result: ReaderResult,
  reader: Reader,
): Promise<OpenFile | undefined> {
  const stored = Array.isArray(result)
    ? await recordsReader.read(await jsonSource(result, reader.name, source), {})
    : result;
  if (typeof (stored as Partial<StoredRows> | undefined)?.rows !== 'function') return undefined;
  return Object.create(source, { stored: { value: stored }, head: { value: '' } }) as OpenFile;
}

/** For a file that must be a table, however its rows are stored. */
export async function asTable(source: OpenFile, options: ReadOptions): Promise<OpenFile> {
  const reader = await chooseReader(source, { ...options, format: 'table' });
  if (!reader.holds) return source;
  return (await withRows(source, await reader.read(source, options), reader)) ?? source;
}
