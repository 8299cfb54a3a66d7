import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { copyFile, link, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, fileError } from './file-error.js';

export interface WriteOptions {
  /** Replace the file if it exists. Default: refuse. */
  readonly overwrite?: boolean;
}

/** Writes a whole file or none of it: an interrupted write leaves the old one as it was. */
export async function writeFileAtomic(
  path: string,
  content: string | Iterable<string>,
  options: WriteOptions = {},
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.subcover-${randomUUID()}.tmp`);
  try {
    // A pipe or a device has no old contents to lose, and must not be replaced by a file.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    const handle = await open(draft, 'wx', existing?.mode);
    try {
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await (options.overwrite ? rename(draft, target) : publish(draft, target));
  } catch (error) {
    throw fileError(path, error);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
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
