import { constants, rmSync, type Stats } from 'node:fs';
import {
  copyFile,
  link,
  open,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { checkSpelling } from '@subcover/types/internal';
import { errorCode, fileError } from './file-error.js';

export interface WriteOptions {
  /** Replace the file if it exists. Default: refuse. */
  readonly overwrite?: boolean;
  /** Nothing else writes this file now, so what a killed write left behind can be cleared away. */
  readonly isSoleWriter?: boolean;
}

type Content = string | Uint8Array | Iterable<string>;

const STREAM = /^\/(?:dev|dev\/fd|proc\/self\/fd)\/(stdout|stderr|\d+)$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const stoppers = new WeakSet<object>();

/** Whether the path names a stream that is open already, such as `/dev/stdout`, which is only ever added to. */
export function isStreamPath(path: string): boolean {
  return STREAM.test(resolve(path));
}

/** Writes a whole file or none of it: an interrupted write leaves the old one as it was. */
export async function writeFileAtomic(
  path: string,
  content: string | Uint8Array | Iterable<string>,
  options: WriteOptions = {},
): Promise<void> {
  checkSpelling(options, ['overwrite']);
  const target = await finalPath(path);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.subcover-${await draftId(target, options)}.tmp`);
  const stopWatching = removeIfStopped(draft);
  try {
    if (isStreamPath(path)) return await addToStream(path, content);
    // A pipe or a device has no old contents to lose, and must not be replaced by a file.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await rm(draft, { force: true });
    await writeDraft(draft, content, existing);
    await (options.overwrite ? rename(draft, target) : publish(draft, target));
  } catch (error) {
    throw fileError(path, error);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
    stopWatching();
  }
}

async function draftId(target: string, { isSoleWriter }: WriteOptions): Promise<string> {
  if (!isSoleWriter) return crypto.randomUUID();
  return Buffer.from(await crypto.subtle.digest('SHA-1', Buffer.from(basename(target)))).toString(
    'hex',
  );
}

/** Where a write to this path lands, through any links, even if no file is there yet. */
export async function finalPath(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') return path;
    const folder = await realpath(dirname(path)).catch(() => dirname(path));
    const linked = await readlink(path).catch(() => undefined);
    return linked === undefined ? join(folder, basename(path)) : finalPath(resolve(folder, linked));
  }
}

/** Opening the name anew would empty the file that the stream goes to, or lose its place there. */
async function addToStream(path: string, content: Content): Promise<void> {
  const [, name] = STREAM.exec(resolve(path)) ?? [];
  if (!/^(?:stdout|stderr|1|2)$/.test(name)) return writeFile(path, content, { flag: 'a' });
  const stream = name === 'stdout' || name === '1' ? process.stdout : process.stderr;
  for (const piece of typeof content === 'string' || content instanceof Uint8Array
    ? [content]
    : content) {
    await new Promise((done, fail) =>
      stream.write(piece, (error) => (error ? fail(error) : done(null))),
    );
  }
}

async function writeDraft(
  draft: string,
  content: Content,
  existing: Stats | undefined,
): Promise<void> {
  const handle = await open(draft, 'wx', existing?.mode);
  try {
    if (existing) {
      // Only some users may give a file away, and some disks have no modes. The umask has cut this one.
      await handle.chown(existing.uid, existing.gid).catch(() => undefined);
      await handle.chmod(existing.mode).catch(() => undefined);
    }
    await writeFile(handle, content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Removes the file if the process ends before the returned function is called. */
function removeIfStopped(path: string): () => void {
  const remove = (): void => rmSync(path, { force: true });
  const release = (): void => {
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    // A program that listens for the signal itself decides whether to end.
    if (process.listeners(signal).some((listener) => !stoppers.has(listener))) return;
    remove();
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  stoppers.add(stop);
  process.on('exit', remove);
  for (const signal of SIGNALS) process.prependListener(signal, stop);
  return release;
}

/** Unlike a rename, a link fails if the name is taken. Some disks have no links, and get a copy. */
async function publish(draft: string, target: string): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    await copyFile(draft, target, constants.COPYFILE_EXCL);
  }
}
