import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly license?: string;
  readonly exports?: Readonly<Record<string, string | { readonly types: string }>>;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** What a program can import, such as `@subcover/io/node`, and the file that declares it. */
export interface EntryPoint {
  readonly specifier: string;
  readonly types: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export function publishedPackages(): Package[] {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
}

/** These packages, and all of ours that they need. */
export function withNeeds(names: readonly string[]): Package[] {
  const all = publishedPackages();
  const needed = new Set(names);
  for (const name of needed) {
    const found = all.find(({ manifest }) => manifest.name === name);
    for (const other of Object.keys(found?.manifest.dependencies ?? {})) needed.add(other);
  }
  return all.filter(({ manifest }) => needed.has(manifest.name));
}

export function entryPoints({ folder, manifest }: Package): EntryPoint[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : [{ specifier: manifest.name + subpath.slice(1), types: join(folder, target.types) }],
  );
}
