import { checkLimit } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import type { TextOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import type { FileSource } from '../source.js';
import { firstBytes, slices, startsWith } from './bytes.js';
import { decode } from './decode.js';

/** Small, so that the rows parsed from one chunk die young and cost the collector little. */
const CHUNK_BYTES = 1 << 13;
const HEAD_LENGTH = 1 << 16;
const DOS_END = '\x1a';
const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** A file, unpacked. Its bytes and its text can be read any number of times. */
export interface OpenFile {
  /** Safe to print. */
  readonly name: string;
  /** In lower case, without the dot or a final `.gz`. */
  readonly extension: string;
  readonly isWorkbook: boolean;
  readonly remarks: Remarks;
  bytes(): Iterable<Uint8Array>;
  /** Decoded, with `\n` for every kind of line break. */
  text(): Iterable<string>;
}

export async function openFile(
  source: FileSource,
  options: TextOptions,
  remarks: Remarks,
): Promise<OpenFile> {
  const name = printable(source.name);
  checkLimit(name, 'bytes', 'bytes' in source ? source.bytes.length : (source.size ?? 0));
  const stored = (): Iterable<Uint8Array> => ('bytes' in source ? [source.bytes] : source.chunks());
  const unpacked = startsWith(firstBytes(stored(), 2), GZIP)
    ? await (await import('./gzip.js')).gunzipped(name, stored)
    : stored;
  const bytes = (): Iterable<Uint8Array> => slices(name, unpacked(), CHUNK_BYTES);
  const start = firstBytes(bytes(), 256);
  if (startsWith(start, OLD_OFFICE)) {
    const problem = 'this is an old .xls workbook, or one with a password.';
    throw new InputError(name, `${problem} Save it as .xlsx or CSV, without a password.`);
  }
  return {
    name,
    extension: /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '',
    isWorkbook: startsWith(start, ZIP),
    remarks,
    bytes,
    text: () => plainText(name, decode(bytes(), { name, start, remarks, label: options.encoding })),
  };
}

/** The start of the text, ending with a whole line where it holds one. */
export function headOf(file: OpenFile): string {
  let head = '';
  for (const chunk of file.text()) {
    head += chunk;
    if (head.length >= HEAD_LENGTH) return head.slice(0, head.lastIndexOf('\n') + 1) || head;
  }
  return head;
}

function* plainText(name: string, chunks: Iterable<string>): Iterable<string> {
  let atStart = true;
  let afterReturn = false;
  for (let chunk of chunks) {
    if (chunk === '') continue;
    if (chunk.includes('\0')) {
      throw new InputError(name, 'this is not text. Give a text file, plain or gzipped, or XLSX.');
    }
    if (atStart) chunk = chunk.replace(/^\ufeff+/, '');
    if (afterReturn && chunk[0] === '\n') chunk = chunk.slice(1);
    if (chunk.endsWith(`\n${DOS_END}`)) chunk = chunk.slice(0, -1);
    atStart = false;
    afterReturn = chunk.endsWith('\r');
    yield chunk.includes('\r') ? chunk.replace(/\r\n?/g, '\n') : chunk;
  }
}
