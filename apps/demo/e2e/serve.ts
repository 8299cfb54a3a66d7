import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { preview, type PreviewServer } from 'vite';

/** The built site, under a sub-path as a static host may have it. */
export function serve(): Promise<PreviewServer> {
  return preview({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    appType: 'mpa',
    base: '/some/sub-path/',
    preview: { host: '127.0.0.1', port: 0 },
  });
}

/** The program that this variable names, or else the first of these on the PATH. */
export function findBrowser(variable: string, names: readonly string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const path = process.env[variable] ?? found;
  if (path === undefined)
    throw new Error(`Put ${names[0]} on the PATH, or its path in ${variable}.`);
  return path;
}
