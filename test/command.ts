import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { ROOT } from '../scripts/workspaces.js';

export const BIN = join(ROOT, 'apps/cli/dist/bin.js');

const STREAMS = ['stdout', 'stderr'] as const;

export interface Ended {
  readonly status: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
}

export async function ended(child: ChildProcess): Promise<Ended> {
  const printed = { stdout: '', stderr: '' };
  for (const name of STREAMS) {
    child[name]!.setEncoding('utf8').on('data', (more) => (printed[name] += more));
  }
  const [status, signal] = await once(child, 'close');
  return { status, signal, ...printed };
}

export interface CommandOptions {
  readonly cwd: string;
  readonly input?: string;
  /** The path that the command is started by, which it repeats when it prints the next one. */
  readonly bin?: string;
}

/** Standard input and the cache of imported modules belong to a whole process. */
const NEEDS_A_PROCESS = ['-', 'module'];

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs the built command: where it can, in this process, whose code is loaded and warm. */
export function subcover(args: readonly string[], options: CommandOptions): Promise<Ended> {
  const { cwd, input = '', bin = BIN } = options;
  if (args.some((word) => NEEDS_A_PROCESS.includes(word))) {
    const child = spawn(process.execPath, [bin, ...args], { cwd });
    child.stdin.end(input);
    return ended(child);
  }
  const turn = lastTurn.then(() => inThisProcess(args, cwd, bin));
  lastTurn = turn.catch(() => {});
  return turn;
}

async function inThisProcess(args: readonly string[], cwd: string, bin: string): Promise<Ended> {
  const { main } = await import(join(ROOT, 'apps/cli/dist/main.js'));
  const printed = { stdout: '', stderr: '' };
  const spies = [
    ...STREAMS.map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((more) => {
        printed[name] += more;
        return true;
      }),
    ),
    // The other cores have tests of their own. `--threads` still starts workers.
    vi.spyOn(os, 'availableParallelism').mockReturnValue(1),
  ];
  const before = { cwd: process.cwd(), argv: process.argv };
  syncBuiltinESMExports();
  process.chdir(cwd);
  process.argv = [process.execPath, bin, ...args];
  try {
    return { status: await main(args), signal: null, ...printed };
  } finally {
    process.argv = before.argv;
    process.chdir(before.cwd);
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
  }
}
