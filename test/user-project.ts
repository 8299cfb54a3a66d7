import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { publishedPackages, ROOT } from '../scripts/workspaces.js';

/** Makes a temporary project that has the built packages, and any of the root's, installed. */
export function userProject(others: readonly string[] = []): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'subcover-project-')));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(project, 'node_modules/@subcover'), { recursive: true });
  const link = (folder: string, name: string) =>
    symlinkSync(folder, join(project, 'node_modules', name));
  for (const { folder, manifest } of publishedPackages()) link(folder, manifest.name);
  for (const name of others) link(join(ROOT, 'node_modules', name), name);
  return project;
}

export interface TypeFault {
  readonly message: string;
  /** The text of the line that has the fault. */
  readonly line: string;
}

/** Compiles the files strictly, and all at once, since a compiler is slow to start. */
export function compile(paths: readonly string[]): Map<string, TypeFault[]> {
  const program = ts.createProgram(paths, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  });
  return new Map(
    paths.map((path) => {
      const file = program.getSourceFile(path)!;
      const faults = ts.getPreEmitDiagnostics(program, file).map(({ messageText, start = 0 }) => ({
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        line: file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      }));
      program.emit(file);
      return [path, faults];
    }),
  );
}
