import { deflateRaw } from 'pako';
import { concat } from '../text/bytes.js';
import { crc32 } from './crc32.js';
import { METHOD, SIGNATURE } from './format.js';

/** The oldest that has deflate: 2.0. */
const VERSION = 20;
const NAME_IS_UTF8 = 1 << 11;
/** The first of January 2000, so that the same parts give the same bytes. */
const DATE = ((2000 - 1980) << 9) | (1 << 5) | 1;

const short = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const long = (value: number): number[] => [...short(value), ...short(value >>> 16)];

/** An archive of these texts, by name. */
export function zip(
  parts: ReadonlyMap<string, string>,
  method: keyof typeof METHOD,
): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const entries: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, text] of parts) {
    const [name, bytes] = [encoder.encode(path), encoder.encode(text)];
    const packed = method === 'stored' ? bytes : deflateRaw(bytes);
    const header = [
      ...[VERSION, NAME_IS_UTF8, METHOD[method], 0, DATE].flatMap(short),
      ...[crc32(bytes), packed.length, bytes.length].flatMap(long),
      ...[name.length, 0].flatMap(short),
    ];
    const local = Uint8Array.of(...long(SIGNATURE.local), ...header);
    // No comment, the first disk, and no attributes.
    const place = [...[0, 0, 0].flatMap(short), ...[0, offset].flatMap(long)];
    directory.push(
      Uint8Array.of(...long(SIGNATURE.central), ...short(VERSION), ...header, ...place),
      name,
    );
    entries.push(local, name, packed);
    offset += local.length + name.length + packed.length;
  }
  const listing = concat(directory);
  const end = [
    ...long(SIGNATURE.end),
    ...[0, 0, parts.size, parts.size].flatMap(short),
    ...[listing.length, offset].flatMap(long),
    ...short(0),
  ];
  return concat([...entries, listing, Uint8Array.from(end)]);
}
