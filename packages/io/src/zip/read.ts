import { InputError } from '@subcover/types';
import { Inflate } from 'pako';
import { crc32 } from './crc32.js';
import { LENGTH, METHOD, SIGNATURE } from './format.js';

/** A size or an offset that is given in full in the ZIP64 field, which has this tag. */
const [TOO_LARGE, ZIP64_TAG] = [0xffffffff, 1];

export interface ZipEntry {
  readonly name: string;
  /** As the archive states them, packed and unpacked. No more is ever unpacked. */
  readonly packedSize: number;
  readonly size: number;
  /** An `InputError` if the size or the checksum comes out wrong. */
  unpack(): Uint8Array;
}

/** What an archive's directory lists. Any error means that it is damaged. */
export function* zipEntries(bytes: Uint8Array): Iterable<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - LENGTH.end;
  while (long(end) !== SIGNATURE.end) end--;
  const locator = end - LENGTH.locator64;
  const is64 = locator >= 0 && long(locator) === SIGNATURE.locator64;
  const count = is64 ? wide(wide(locator + 8) + 32) : short(end + 10);
  let at = is64 ? wide(wide(locator + 8) + 48) : long(end + 16);
  for (let entry = 0; entry < count; entry++) {
    if (long(at) !== SIGNATURE.central) throw new Error('the directory is damaged');
    const [method, checksum] = [short(at + 10), long(at + 16)];
    const extras = at + LENGTH.central + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + LENGTH.central, extras));
    const comment = extras + short(at + 30);
    let extra = extras;
    while (extra + 4 <= comment && short(extra) !== ZIP64_TAG) extra += 4 + short(extra + 2);
    let taken = 0;
    const [size, packedSize, local] = [long(at + 24), long(at + 20), long(at + 42)].map((value) =>
      value === TOO_LARGE ? wide(extra + 4 + 8 * taken++) : value,
    );
    const unpack = (): Uint8Array => {
      const start = local + LENGTH.local + short(local + 26) + short(local + 28);
      const packed = bytes.subarray(start, start + packedSize);
      const unpacked = method === METHOD.stored ? packed : inflate(packed, size, name);
      if (crc32(unpacked) !== checksum) throw damaged(name);
      return unpacked;
    };
    yield { name, packedSize, size, unpack };
    at = comment + short(at + 32);
  }
}

function inflate(packed: Uint8Array, size: number, name: string): Uint8Array {
  const unpacked = new Uint8Array(size);
  const inflater = new Inflate({ raw: true });
  let filled = 0;
  inflater.onData = (chunk) => {
    if (filled + chunk.length > size) throw damaged(name);
    unpacked.set(chunk, filled);
    filled += chunk.length;
  };
  inflater.push(packed, true);
  return unpacked;
}

function damaged(name: string): InputError {
  return new InputError(name, 'this part of the archive is damaged.');
}
