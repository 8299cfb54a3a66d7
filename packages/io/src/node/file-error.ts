import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';

const DENIED = 'permission was denied. Check who may use the file and its folder.';
const PROBLEMS = new Map([
  ['ENOENT', 'there is no such file or folder. Check the path.'],
  ['ENOTDIR', 'part of this path is not a folder. Check the path.'],
  ['EISDIR', 'this is a folder. Name a file.'],
  ['EEXIST', 'this file exists already. Choose another name, or give --overwrite.'],
  ['EACCES', DENIED],
  ['EPERM', DENIED],
  ['EBUSY', 'another program is using this file. Close it there and try again.'],
  ['EROFS', 'this disk is read-only. Choose another place.'],
  ['ENOSPC', 'the disk is full. Free some space and try again.'],
]);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** A failure of the file system as bad input. Any other error is returned as it is. */
export function fileError(path: string, cause: unknown): unknown {
  const code = errorCode(cause);
  if (code === undefined || !/^E[A-Z]+$|^ERR_INVALID_ARG_VALUE$/.test(code)) return cause;
  const problem = PROBLEMS.get(code) ?? `the system refused (${code}). Check the path.`;
  return new InputError(printable(path), problem, { cause });
}
