import { InputError } from '@subcover/types';

/** A file held in memory. The name appears in messages, and its ending hints at the format. */
export interface BytesSource {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file read a piece at a time, so that it is never in memory whole. */
export interface ChunkSource {
  readonly name: string;
  /** In bytes, if known. */
  readonly size?: number;
  /** Starts again from the beginning at each call. */
  chunks(): Iterable<Uint8Array>;
}

export type FileSource = BytesSource | ChunkSource;

/** A folder of files, each named by its path inside the folder, with `/` between parts. */
export interface FolderSource {
  readonly name: string;
  readonly files: readonly FileSource[];
  /** Links in it that lead nowhere, for a warning. */
  readonly brokenLinks?: readonly string[];
}

export type Source = FileSource | FolderSource;

export function checkSource(place: string, source: unknown): void {
  const { name, bytes, chunks, files } = Object(source) as Record<string, unknown>;
  const hasContent =
    ArrayBuffer.isView(bytes) || typeof chunks === 'function' || Array.isArray(files);
  if (typeof name === 'string' && hasContent) return;
  const fix =
    'Give { name, bytes } with a Uint8Array, or for a path, await openSource(path) from @subcover/io/node.';
  throw new InputError(place, `this is not a file. ${fix}`);
}
