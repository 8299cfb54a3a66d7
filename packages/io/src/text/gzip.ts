import { InputError } from '@subcover/types';
import { Gunzip } from 'fflate';
import { checkLimit } from '../model/limits.js';
import { slices } from './bytes.js';

/** Deflate expands a thousandfold at most, so a step never unpacks to much over 16 MB. */
const STEP_BYTES = 1 << 14;

type Chunks = () => Iterable<Uint8Array>;

/** Checks the whole file's size and checksum, keeping none of it, and then unpacks on demand. */
export async function gunzipped(name: string, packed: Chunks): Promise<Chunks> {
  await verify(name, packed).catch((error: unknown) => refuse(name, error));
  return function* () {
    const ready: Uint8Array[] = [];
    const stream = new Gunzip((chunk) => ready.push(chunk));
    try {
      for (const step of slices(name, packed(), STEP_BYTES)) {
        stream.push(step);
        yield* ready.splice(0);
      }
      stream.push(new Uint8Array(0), true);
    } catch (error) {
      refuse(name, error);
    }
    yield* ready;
  };
}

/** The platform's decoder is fast and tests the checksum, but a parser cannot pull from it. */
async function verify(name: string, packed: Chunks): Promise<void> {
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

function refuse(name: string, cause: unknown): never {
  if (cause instanceof InputError) throw cause;
  const problem = 'the gzip data is damaged or cut short. Copy or compress the file again.';
  throw new InputError(name, problem, { cause });
}
