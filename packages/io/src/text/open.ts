import { checkLimit } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import type { TextOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { checkSource, type FileSource, type FolderSource, type Source } from '../source.js';
import type { StoredRows } from '../table/shape.js';
import { concat, firstBytes, slices, startsWith } from './bytes.js';
import { decode } from './decode.js';

/** Small, so that the rows parsed from one chunk die young and cost the collector little. */
const CHUNK_BYTES = 1 << 13;
const HEAD_LENGTH = 1 << 16;
const DOS_END = '\x1a';
const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** A file, unpacked if it was gzipped, or a folder. It can be read any number of times. */
export interface OpenFile {
  /** Safe to print. */
  readonly name: string;
  /** The whole file, which is brought into memory when this is first asked for. */
  readonly bytes: Uint8Array;
  /** In lower case, without the dot or a final `.gz`. */
  readonly extension: string;
  /** The first lines of the text. Empty for a workbook or a folder. */
  readonly head: string;
  readonly isWorkbook: boolean;
  /** Present if this is a folder, which has no bytes of its own. */
  readonly folder?: FolderSource;
  /** Present once a reader has made a table of it. */
  readonly stored?: StoredRows;
  readonly remarks: Remarks;
  /** Decoded a piece at a time, with `\n` for every kind of line break. */
  text(): Iterable<string>;
  /** Opens another file in the same way, such as one of the folder's. */
  open(source: FileSource): Promise<OpenFile>;
}

export async function openFile(
  given: Source,
  options: TextOptions,
  remarks: Remarks,
): Promise<OpenFile> {
  checkSource('source', given);
  const name = printable(given.name);
  const source = 'files' in given ? { name, bytes: new Uint8Array(0) } : given;
  checkLimit(name, 'bytes', 'bytes' in source ? source.bytes.length : (source.size ?? 0));
  const stored = (): Iterable<Uint8Array> => storedBytes(source);
  const unpacked = isGzipped(source) ? (await import('./gzip.js')).gunzipped(name, stored) : stored;
  const chunks = (): Iterable<Uint8Array> => slices(name, unpacked(), CHUNK_BYTES);
  const start = firstBytes(chunks(), 256);
  let bytes: Uint8Array | undefined;
  let head: string | undefined;
  const file: OpenFile = {
    name,
    get bytes() {
      return (bytes ??= concat([...chunks()]));
    },
    extension:
      'files' in given ? '' : (/\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? ''),
    isWorkbook: startsWith(start, ZIP),
    folder: 'files' in given ? given : undefined,
    get head() {
      return (head ??= file.isWorkbook ? '' : headOf(file));
    },
    remarks,
    text() {
      if (startsWith(start, OLD_OFFICE)) {
        const problem = 'this is an old .xls workbook, or one with a password.';
        throw new InputError(name, `${problem} Save it as .xlsx or CSV, without a password.`);
      }
      return plainText(name, decode(chunks(), { name, start, remarks, label: options.encoding }));
    },
    open: (other) => openFile(other, options, remarks),
  };
  // Copying or printing the source must not decode a file that is no text.
  return Object.defineProperty(file, 'head', { enumerable: false });
}

function storedBytes(source: FileSource): Iterable<Uint8Array> {
  return 'bytes' in source ? [source.bytes] : source.chunks();
}

export function isGzipped(source: FileSource): boolean {
  return startsWith(firstBytes(storedBytes(source), 2), GZIP);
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
  let isXml = false;
  for (let chunk of chunks) {
    if (chunk === '') continue;
    // Test runners copy any character from a test's output into their XML, where the parser judges it.
    if (atStart) isXml = chunk.startsWith('<?xml');
    if (!isXml && chunk.includes('\0')) {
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
