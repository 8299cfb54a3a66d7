import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

/** A package or an app: its folder, the names that it depends on, and its source by path. */
export interface Workspace {
  readonly folder: string;
  readonly dependencies: readonly string[];
  readonly sources: Readonly<Record<string, string>>;
}

const SCOPE = '@subcover/';

/** What each package may import of ours, and of other people's. An app may import anything. */
const ALLOWED: Record<string, { ours: string[]; others: string[] | 'any' }> = {
  types: { ours: [], others: [] },
  functions: { ours: ['types'], others: [] },
  distributions: { ours: ['types'], others: ['seedrandom'] },
  core: { ours: ['types'], others: [] },
  edifice: { ours: ['types', 'functions', 'distributions'], others: [] },
  'set-cover': { ours: ['types'], others: [] },
  exact: { ours: ['types', 'core'], others: [] },
  planner: { ours: ['types', 'core', 'exact', 'set-cover'], others: [] },
  analysis: { ours: ['types', 'core', 'exact'], others: ['highs'] },
  model: { ours: ['types', 'functions', 'distributions'], others: ['fastest-levenshtein'] },
  cascade: { ours: ['types', 'model'], others: [] },
  families: { ours: ['types', 'functions', 'distributions', 'model', 'cascade'], others: [] },
  io: { ours: ['types', 'functions', 'distributions', 'model', 'families'], others: 'any' },
  charts: { ours: ['types'], others: 'any' },
  examples: { ours: ['types', 'distributions', 'model'], others: [] },
  simple: { ours: ['types', 'model', 'families', 'engine', 'set-cover', 'cascade'], others: [] },
  engine: {
    ours: [
      'types',
      'functions',
      'distributions',
      'core',
      'edifice',
      'planner',
      'analysis',
      'model',
      'families',
      'examples',
    ],
    others: ['piscina'],
  },
};

/** Each way in which a workspace imports what it should not. */
export function breaches(workspace: Workspace): string[] {
  const { folder, dependencies, sources } = workspace;
  if (!isApp(folder) && !(posix.basename(folder) in ALLOWED)) {
    return [`${folder} has no entry in test/dependency-rules.ts`];
  }
  const found = dependencies
    .filter((name) => !isAllowed(folder, name))
    .map((name) => `${folder}/package.json lists ${name}, which it may not import`);
  for (const [path, text] of Object.entries(sources)) {
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
      const fault = faultOf(workspace, path, fileName);
      if (fault !== undefined) found.push(`${folder}/${path} imports ${fileName}, ${fault}`);
    }
  }
  return found;
}

function faultOf({ folder, dependencies }: Workspace, path: string, specifier: string) {
  const mayUseNode = isApp(folder) || path.startsWith('src/node/');
  const needsNode = mayUseNode ? undefined : 'which a browser does not have';
  if (isBuiltin(specifier)) return needsNode;
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(path), specifier);
    if (/^(\.\.\/)+(packages\/)?[^/]+\/(src|dist)\//.test(target)) return 'from another package';
    if (!isApp(folder) && !target.startsWith('src/')) return 'from outside its source';
    return target.startsWith('src/node/') ? needsNode : undefined;
  }
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (!isAllowed(folder, name)) return 'which it may not';
  if (!dependencies.includes(name)) return 'which its package.json does not list';
  return specifier === `${name}/node` ? needsNode : undefined;
}

function isAllowed(folder: string, name: string): boolean {
  if (isApp(folder)) return true;
  const { ours, others } = ALLOWED[posix.basename(folder)];
  if (name.startsWith(SCOPE)) return ours.includes(name.slice(SCOPE.length));
  return others === 'any' || others.includes(name);
}

export function isApp(folder: string): boolean {
  return folder.startsWith('apps/');
}
