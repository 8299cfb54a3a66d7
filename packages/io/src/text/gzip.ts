import { checkLimit } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import * as zlib from 'pako';
import { slices } from './bytes.js';

const STEP_BYTES = 1 << 16;
/** zlib's code for the largest window, with a gzip header. */
const GZIP_WINDOW = 31;

type Chunks = () => Iterable<Uint8Array>;

/** Checks the whole file's size and checksums, keeping none of it, and then unpacks on demand. */
export async function gunzipped(name: string, packed: Chunks): Promise<Chunks> {
  const unpacked: Chunks = () => members(name, packed());
  await verifyNatively(name, packed).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    let size = 0;
    for (const { length } of unpacked()) checkLimit(name, 'bytes', (size += length));
  });
  return unpacked;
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

/** The platform's decoder is faster, but a parser cannot pull from it, and it may take only one member. */
async function verifyNatively(name: string, packed: Chunks): Promise<void> {
  const { readable, writable } = new DecompressionStream('gzip');
  const reader = readable.getReader();
  const feed = async (): Promise<void> => {
    const writer = writable.getWriter();
    for (const step of slices(name, packed(), STEP_BYTES)) await writer.write(new Uint8Array(step));
    await writer.close();
  };
  const count = async (): Promise<void> => {
    let size = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      checkLimit(name, 'bytes', (size += read.value.length));
    }
  };
  try {
    await Promise.all([feed(), count()]);
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
