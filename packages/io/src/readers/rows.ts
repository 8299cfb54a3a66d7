import type { ReadOptions } from '../reading.js';
import type { StoredRows } from '../table/shape.js';
import type { OpenFile } from '../text/open.js';
import { chooseReader } from './choose.js';
import type { Reader, ReaderResult } from './reader.js';
import { recordsReader } from './records/reader.js';
import { jsonSource } from './result.js';

/** The source as the table that a reader made of it, if it gave rows or a list of records. */
export async function withRows(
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
