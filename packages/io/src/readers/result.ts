import { checkModelShape } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { VERSION } from '../json/document.js';
import type { OpenFile } from '../text/open.js';
import { jsonReader } from './json/reader.js';
import type { Parsed } from './parsed.js';
import type { ReaderResult } from './reader.js';

/** A document goes through the reader of instance files, so that it meets the same checks. */
export async function parsedOf(
  result: ReaderResult,
  reader: string,
  source: OpenFile,
): Promise<Parsed> {
  const place = placeOf(source, reader);
  if (typeof result !== 'object' || result === null)
    throw new InputError(place, 'this is no instance. Return { items: [...] }, or a model.');
  if ('model' in result || 'pairStarts' in result) {
    const parsed = ('model' in result ? result : { model: result }) as Parsed;
    checkModelShape(place, parsed.model);
    return parsed;
  }
  const document = 'items' in result ? { version: VERSION, ...result } : result;
  return (await jsonReader.read(await jsonSource(document, reader, source), {})) as Parsed;
}

export function jsonSource(value: object, reader: string, source: OpenFile): Promise<OpenFile> {
  const bytes = new TextEncoder().encode(JSON.stringify(value, asJson));
  return source.open({ name: placeOf(source, reader), bytes });
}

function placeOf({ name }: OpenFile, reader: string): string {
  return `${name}, as the reader ${quote(reader)} gave it`;
}

/** JSON would write a Set as `{}`, and a number that is not finite as `null`. */
function asJson(_: string, value: unknown): unknown {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  const isList = value instanceof Set || ArrayBuffer.isView(value);
  return isList ? [...(value as Iterable<unknown>)] : value;
}
