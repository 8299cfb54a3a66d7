import { existsSync, statSync, type Stats } from 'node:fs';
import { dirname, format, parse } from 'node:path';
import { isStreamPath } from '@subcover/io/node';
import { InputError } from '@subcover/types';

export interface OutputCheck {
  readonly overwrite?: boolean;
  /** Files that the command reads, and must not replace even if asked. */
  readonly inputs?: readonly (string | undefined)[];
}

/** Refuses a file that could not be written, before any time goes into its contents. */
export function checkOutput(path: string, { overwrite, inputs = [] }: OutputCheck): void {
  if (path === '-') throw new InputError(path, "give a file's name to write to.");
  const existing = statOf(path);
  if (existing?.isDirectory()) throw new InputError(path, 'this is a folder. Name a file.');
  if (!statOf(dirname(path))?.isDirectory()) {
    throw new InputError(path, 'its folder does not exist. Make the folder, or check the path.');
  }
  if (!existing?.isFile()) return;
  const read = inputs.map((input) => (input === undefined ? undefined : statOf(input)));
  if (read.some((stats) => stats?.ino === existing.ino && stats.dev === existing.dev)) {
    throw new InputError(path, 'the instance is read from this file. Choose another name.');
  }
  if (overwrite || isStreamPath(path)) return;
  const fix = `Choose another name, such as ${nextFreeName(path)}, or give --overwrite.`;
  throw new InputError(path, `this file exists already. ${fix}`);
}

/** `round-2.csv` after `round-1.csv`, and `sheet-2.csv` after `sheet.csv`, skipping those that exist. */
export function nextFreeName(path: string): string {
  const { dir, name, ext } = parse(path);
  const [, stem = `${name}-`, digits = '1'] = /^(.*?)(\d{1,9})$/s.exec(name) ?? [];
  for (let number = Number(digits) + 1; ; number++) {
    const next = format({ dir, name: stem + String(number).padStart(digits.length, '0'), ext });
    if (!existsSync(next)) return next;
  }
}

function statOf(path: string): Stats | undefined {
  return existsSync(path) ? statSync(path) : undefined;
}
