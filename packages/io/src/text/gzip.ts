import { checkLimit } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import * as zlib from 'pako';

const STEP_BYTES = 1 << 16;
/** A file up to this size is unpacked only once, which is worth more than the memory. */
const KEPT_BYTES = 1 << 26;
/** zlib's code for the largest window, with a gzip header. */
const GZIP_WINDOW = 31;

type Chunks = () => Iterable<Uint8Array>;

/** Checks the whole file's size and checksums before any of it is parsed. A large one is then unpacked on demand. */
export function gunzipped(name: string, packed: Chunks): Chunks {
  const unpacked: Chunks = () => members(name, packed());
  const kept: Uint8Array[] = [];
  let size = 0;
  for (const chunk of unpacked()) {
    checkLimit(name, 'bytes', (size += chunk.length));
    if (size > KEPT_BYTES) kept.length = 0;
    else if (chunk.length > 0) kept.push(chunk);
  }
  return size > KEPT_BYTES ? unpacked : () => kept;
}

/** Unpacks each member in turn, as `cat a.gz b.gz` joins them, and steps over zeros that pad one. */
function* members(name: string, packed: Iterable<Uint8Array>): Iterable<Uint8Array> {
  const problem = 'the gzip data is damaged or cut short. Copy or compress the file again.';
  const stream = new zlib.ZStream();
  zlib.zlibInflateInit2(stream, GZIP_WINDOW);
  let isInMember = false;
  for (const input of packed) {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    do {
      for (; !isInMember && input[stream.next_in] === 0; stream.next_in++) stream.avail_in--;
      if (!isInMember && stream.avail_in === 0) break;
      if (stream.avail_out === 0) {
        Object.assign(stream, {
          output: new Uint8Array(STEP_BYTES),
          next_out: 0,
          avail_out: STEP_BYTES,
        });
      }
      const from = stream.next_out;
      const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
      isInMember = status !== zlib.Z_STREAM_END;
      if (!isInMember) zlib.zlibInflateReset(stream);
      else if (status !== zlib.Z_OK && status !== zlib.Z_BUF_ERROR)
        throw new InputError(name, problem);
      yield stream.output.subarray(from, stream.next_out);
    } while (stream.avail_in > 0 || stream.avail_out === 0);
  }
  if (isInMember) throw new InputError(name, problem);
}
