import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { checkLimit } from '@subcover/model/internal';
import { printable } from '@subcover/types/internal';
import { isHidden } from '../hidden.js';
import type { ChunkSource, FileSource, Source } from '../source.js';
import { errorCode, fileError } from './file-error.js';

const CHUNK_BYTES = 1 << 18;

/** A file, a folder of reports, or standard input for `-`. */
export async function openSource(path: string): Promise<Source> {
  try {
    if (path === '-' || !(await stat(path)).isDirectory()) return await openFileSource(path);
    const brokenLinks: string[] = [];
    const files = await filesUnder(path, '', { visited: new Set(), brokenLinks });
    return { name: path, files, brokenLinks };
  } catch (error) {
    throw fileError(path, error);
  }
}

/** A file, or standard input for `-`. A file stays on disk and is read a piece at a time. */
export async function openFileSource(path: string): Promise<FileSource> {
  try {
    if (path === '-') return await gather('standard input', process.stdin);
    const stats = await stat(path);
    return stats.isFile()
      ? onDisk(path, path, stats.size)
      : await gather(path, createReadStream(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** A pipe can be read only once, so what comes through it is kept. */
async function gather(name: string, stream: AsyncIterable<Uint8Array>): Promise<ChunkSource> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit(printable(name), 'bytes', (size += chunk.length));
    chunks.push(chunk);
  }
  return { name, size, chunks: () => chunks };
}

function onDisk(name: string, path: string, size: number): ChunkSource {
  function* chunks(): Iterable<Uint8Array> {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      for (let position = 0; ;) {
        const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, Math.max(size, 4096)));
        const length = readSync(descriptor, chunk, 0, chunk.length, position);
        if (length === 0) return;
        position += length;
        yield chunk.subarray(0, length);
      }
    } catch (error) {
      throw fileError(path, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
  return { name, size, chunks };
}

/** Leaves out hidden files, and visits a folder once however many links lead to it. */
async function filesUnder(
  folder: string,
  prefix: string,
  walk: { readonly visited: Set<string>; readonly brokenLinks: string[] },
): Promise<FileSource[]> {
  const { visited, brokenLinks } = walk;
  const real = await realpath(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const files: FileSource[][] = [];
  for (const name of (await readdir(folder)).sort()) {
    if (isHidden(name)) continue;
    const path = join(folder, name);
    const stats = await stat(path).catch((error: unknown) => {
      if (!['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? ''))
        throw fileError(path, error);
      brokenLinks.push(prefix + name);
    });
    if (stats?.isFile()) files.push([onDisk(prefix + name, path, stats.size)]);
    if (stats?.isDirectory()) files.push(await filesUnder(path, `${prefix}${name}/`, walk));
  }
  return files.flat();
}
