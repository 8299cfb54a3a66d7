import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT } from '../scripts/workspaces.js';
import { ended, subcover, type Ended } from './command.js';
import { commandsIn, plainArguments } from './docs-commands.js';
import { matches, promisedOutput } from './docs-output.js';
import type { Block } from './docs-page.js';
import { compile, userProject, type TypeFault } from './user-project.js';

const PRELUDE = 'set -eo pipefail; subcover() { node apps/cli/dist/bin.js "$@"; }';

/** A project that has the built packages installed, in which the docs' blocks are run. */
export class Scratch {
  private readonly folder = userProject(['.bin', 'c8', 'vitest']);
  private readonly programs = new Map<Block, string>();
  private readonly typeFaults: Map<string | undefined, TypeFault[]>;

  constructor(blocks: readonly Block[]) {
    for (const block of blocks.filter(({ language }) => language === 'ts')) {
      const path = join(this.folder, `program-${this.programs.size}.mts`);
      writeFileSync(path, block.text);
      this.programs.set(block, path);
    }
    this.typeFaults = compile([...this.programs.values()]);
  }

  /** Runs one page's blocks in order, in a folder of their own, and says what went wrong. */
  async faultsOf(blocks: readonly Block[]): Promise<string[]> {
    const cwd = mkdtempSync(join(this.folder, 'page-'));
    // The copy of an example package keeps its links to what it has installed.
    cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
    symlinkSync(join(ROOT, 'apps'), join(cwd, 'apps'));
    const faults: string[] = [];
    for (const block of blocks) {
      if (block.file !== undefined) {
        mkdirSync(dirname(resolve(cwd, block.file)), { recursive: true });
        writeFileSync(resolve(cwd, block.file), `${block.text}\n`);
      }
      const mistyped = this.typeFaults.get(this.programs.get(block)) ?? [];
      const found = [...mistyped.map(({ message }) => message), ...(await this.run(block, cwd))];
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
      const result = await execute(process.execPath, [compiled], cwd);
      return judge(result, output ?? promisedOutput(block.text), 0);
    }
    if (language !== 'sh') return [];
    const commands = block.isWhole ? [block.text] : commandsIn(block.text);
    if (commands.length === 0) return output === undefined ? [] : ['nothing here gives its output'];
    const status = /# exits with (\d+)/.exec(block.text)?.[1] ?? 0;
    return judge(await runLines(commands, cwd), output ?? '…', Number(status));
  }
}

/** Runs lines until one fails. Only those that use its syntax need a shell. */
async function runLines(lines: readonly string[], cwd: string): Promise<Ended> {
  const calls = lines.map(plainArguments);
  if (calls.includes(undefined))
    return execute('bash', ['-c', [PRELUDE, ...lines].join('\n')], cwd);
  let all: Ended = { status: 0, signal: null, stdout: '', stderr: '' };
  for (const args of calls) {
    if (all.status !== 0) break;
    const one = await runOnce(args!, cwd);
    all = { ...one, stdout: all.stdout + one.stdout, stderr: all.stderr + one.stderr };
  }
  return all;
}

const comparisons = new Map<string, Promise<Ended>>();

/** Pages share a comparison that names no file but an example, since it is slow and only prints. */
function runOnce(args: readonly string[], cwd: string): Promise<Ended> {
  const run = () => subcover(args, { cwd, bin: join(cwd, 'apps/cli/dist/bin.js') });
  const line = args.join(' ');
  if (!/^compare examples\/\S+( --(rounds|policy) \S+)*$/.test(line)) return run();
  if (!comparisons.has(line)) comparisons.set(line, run());
  return comparisons.get(line)!;
}

function execute(command: string, args: string[], cwd: string): Promise<Ended> {
  return ended(spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] }));
}

/** A page may show the warnings and errors, which come first, or leave them out. */
function judge({ status, stdout, stderr }: Ended, expected: string, wanted: number): string[] {
  if (status !== wanted) return [`exited with ${status}\n${stderr}`];
  if (matches(expected, stdout) || matches(expected, stderr + stdout)) return [];
  return [`the page says\n${expected}\nbut it printed\n${stderr}${stdout}`];
}
