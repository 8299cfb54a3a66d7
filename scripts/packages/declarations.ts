import { entryPoints, publishedPackages } from '../workspaces.js';
import type { Project } from './project.js';

/** The charts' types bring the DOM's with them, which would hide another package's need of it. */
const BRINGS_DOM = /^@subcover\/charts/;

/** Every entry point's types compile in a program for Node, and in one for a browser. */
export function checkDeclarations(project: Project): void {
  const all = publishedPackages()
    .flatMap(entryPoints)
    .map(({ specifier }) => specifier);
  const compile = (specifiers: string[], options: object): void => {
    const lines = specifiers.map((name, index) => `export * as entry${index} from '${name}';`);
    project.write('entries.ts', lines.join('\n'));
    project.compile('entries.ts', options);
  };
  const forNode = { lib: ['es2022'], types: ['node'] };
  const withoutDom = all.filter((name) => !BRINGS_DOM.test(name));

  compile(withoutDom, forNode);
  compile(all, forNode);
  compile(all, { lib: ['es2022', 'dom'], types: [], module: 'esnext' });
  project.run(process.execPath, ['entries.js']);
}
