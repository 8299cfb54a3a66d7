import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { breaches, isApp, type Workspace } from './dependency-rules.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const folders = ['packages', 'apps']
  .filter((group) => existsSync(join(root, group)))
  .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
  .filter((folder) => existsSync(join(root, folder, 'package.json')));

function read(folder: string): Workspace {
  const textOf = (path: string) => readFileSync(join(root, folder, path), 'utf8');
  const manifest = JSON.parse(textOf('package.json'));
  const paths = readdirSync(join(root, folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path))
    .map((path) => `src/${path.replaceAll(sep, '/')}`);
  return {
    folder,
    dependencies: Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.optionalDependencies,
      // An app may be bundled, and then needs nothing installed beside it.
      ...(isApp(folder) ? manifest.devDependencies : {}),
    }),
    sources: Object.fromEntries(paths.map((path) => [path, textOf(path)])),
  };
}

it.each(folders)('%s imports only what it may', (folder) => {
  const workspace = read(folder);
  expect(Object.keys(workspace.sources)).not.toEqual([]);
  expect(breaches(workspace)).toEqual([]);
});

describe('the check', () => {
  const withSource = (name: string, path: string, text: string) => {
    const workspace = read(`packages/${name}`);
    return breaches({ ...workspace, sources: { [path]: text } });
  };

  it.each([
    ['core', "import { coverage } from '@subcover/functions';", 'which it may not'],
    ['core', "import type { Vector } from '@subcover/functions';", 'which it may not'],
    ['core', "export * from '@subcover/planner';", 'which it may not'],
    ['core', "const load = () => import('seedrandom');", 'which it may not'],
    ['types', "const zod = require('zod');", 'which it may not'],
    ['engine', "import '@subcover/charts';", 'which it may not'],
    ['io', "import 'a-parser/sync';", 'does not list'],
    ['core', "import '../../functions/src/index.js';", 'from another package'],
    ['core', "import '../test/follow.js';", 'from outside its source'],
    ['io', "import { readFile } from 'node:fs/promises';", 'a browser does not have'],
    ['io', "import path from 'path';", 'a browser does not have'],
    ['engine', "import './node/index.js';", 'a browser does not have'],
    ['simple', "import '@subcover/engine/node';", 'a browser does not have'],
  ])('fails when %s has: %s', (name, text, fault) => {
    expect(withSource(name, 'src/added.ts', text)).toEqual([expect.stringContaining(fault)]);
  });

  it('allows Node under src/node, and ignores comments and text', () => {
    expect(withSource('engine', 'src/node/added.ts', "import 'node:os';")).toEqual([]);
    const harmless = `// import 'node:os';\nconst text = "import 'node:os'";`;
    expect(withSource('core', 'src/added.ts', harmless)).toEqual([]);
  });

  it.each(['seedrandom', '@subcover/functions'])("fails when core's manifest lists %s", (name) => {
    const core = read('packages/core');
    expect(breaches({ ...core, dependencies: [...core.dependencies, name] })).toHaveLength(1);
  });

  it('fails for a package that has no rule', () => {
    expect(breaches({ folder: 'packages/new', dependencies: [], sources: {} })).toHaveLength(1);
  });
});
