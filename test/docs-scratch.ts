import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import ts from 'typescript';
import { publishedPackages, ROOT } from '../scripts/workspaces.js';
import { commandsIn } from './docs-commands.js';
import { matches, promisedOutput } from './docs-output.js';
import type { Block } from './docs-page.js';

const PRELUDE = 'set -eo pipefail; subcover() { node apps/cli/dist/bin.js "$@"; }';

/** A project that has the built packages installed, in which the docs' blocks are run. */
export class Scratch {
  private readonly folder = mkdtempSync(join(tmpdir(), 'subcover-docs-'));
  private readonly programs = new Map<Block, string>();
  private readonly typeFaults = new Map<Block, string[]>();

  /** Compiles all the programs among the blocks at once, since a compiler is slow to start. */
  constructor(blocks: readonly Block[]) {
    mkdirSync(join(this.folder, 'node_modules/@subcover'), { recursive: true });
    for (const { folder, manifest } of publishedPackages()) {
      symlinkSync(folder, join(this.folder, 'node_modules', manifest.name));
    }
    for (const block of blocks.filter(({ language }) => language === 'ts')) {
      const path = join(this.folder, `program-${this.programs.size}.mts`);
      writeFileSync(path, block.text);
      this.programs.set(block, path);
    }
    const program = ts.createProgram([...this.programs.values()], {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    });
    for (const [block, path] of this.programs) {
      const file = program.getSourceFile(path);
      const faults = ts
        .getPreEmitDiagnostics(program, file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
      this.typeFaults.set(block, faults);
      program.emit(file);
    }
  }

  /** Runs one page's blocks in order, in a folder of their own, and says what went wrong. */
  async faultsOf(blocks: readonly Block[]): Promise<string[]> {
    const cwd = mkdtempSync(join(this.folder, 'page-'));
    cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
    symlinkSync(join(ROOT, 'apps'), join(cwd, 'apps'));
    const faults: string[] = [];
    for (const block of blocks) {
      if (block.file !== undefined) {
        mkdirSync(dirname(resolve(cwd, block.file)), { recursive: true });
        writeFileSync(resolve(cwd, block.file), `${block.text}\n`);
      }
      const found = [...(this.typeFaults.get(block) ?? []), ...(await this.run(block, cwd))];
      faults.push(...found.map((fault) => `${block.place}: ${fault}`));
    }
    return faults;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private async run(block: Block, cwd: string): Promise<string[]> {
    const { language, output } = block;
    if (language === 'ts') {
      const compiled = this.programs.get(block)!.replace(/\.mts$/, '.mjs');
      const ended = await execute(process.execPath, [compiled], cwd);
      return judge(ended, output ?? promisedOutput(block.text), 0);
    }
    if (language !== 'sh') return [];
    const commands = commandsIn(block.text);
    if (commands.length === 0) return output === undefined ? [] : ['nothing here gives its output'];
    const ended = await execute('bash', ['-c', [PRELUDE, ...commands].join('\n')], cwd);
    const status = /# exits with (\d+)/.exec(block.text)?.[1] ?? 0;
    return judge(ended, output ?? '…', Number(status));
  }
}

interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

async function execute(command: string, args: string[], cwd: string): Promise<Ended> {
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const ends = [text(child.stdout), text(child.stderr), once(child, 'close')] as const;
  const [stdout, stderr, [status]] = await Promise.all(ends);
  return { status, stdout, stderr };
}

/** A page may show the warnings and errors, which come first, or leave them out. */
function judge({ status, stdout, stderr }: Ended, expected: string, wanted: number): string[] {
  if (status !== wanted) return [`exited with ${status}\n${stderr}`];
  if (matches(expected, stdout) || matches(expected, stderr + stdout)) return [];
  return [`the page says\n${expected}\nbut it printed\n${stderr}${stdout}`];
}
