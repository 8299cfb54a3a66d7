import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const HAS_GROUPS = process.platform !== 'win32';

/** How long a process may tidy up once it is asked to end, and how often it is looked at. */
const GRACE = { milliseconds: 2000, step: 20 };

/** Is told of the groups that are running. When its input ends, so has subcover, perhaps by kill -9. */
const SWEEPER = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
rm -rf "$1"`;

export interface Exit {
  /** The exit status, or the name of the signal that ended it. */
  readonly status: number | string;
  readonly wasStopped: boolean;
}

/** Starts commands, each as a group with its descendants, and lets none that is running outlive us. */
export class Processes {
  /** For the commands' own files. It goes when they do. */
  readonly folder = resolve(mkdtempSync(join(tmpdir(), 'subcover-run-')));
  private readonly running = new Set<ChildProcess>();
  private readonly sweeper = HAS_GROUPS
    ? spawn('/bin/sh', ['-c', SWEEPER, 'subcover-sweeper', this.folder], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      })
    : undefined;

  constructor() {
    // Without it, a run is the same unless it is killed.
    this.sweeper?.on('error', () => {}).stdin.on('error', () => {});
  }

  /** Runs a command until it ends or `stop` is aborted. Its output goes to standard error. */
  async run(
    [command, ...args]: readonly string[],
    env: NodeJS.ProcessEnv,
    stop: AbortSignal,
  ): Promise<Exit> {
    const child = spawn(command, args, { env, detached: HAS_GROUPS, stdio: ['ignore', 2, 2] });
    let stopping: Promise<void> | undefined;
    const onStop = (): void => void (stopping = end(child));
    stop.addEventListener('abort', onStop);
    this.running.add(child);
    this.tellSweeper();
    try {
      const [status, signal] = await once(child, 'exit');
      return { status: status ?? signal, wasStopped: stopping !== undefined };
    } finally {
      stop.removeEventListener('abort', onStop);
      await stopping;
      this.running.delete(child);
      this.tellSweeper();
    }
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
    this.sweeper?.stdin.end();
  }

  private tellSweeper(): void {
    this.sweeper?.stdin.write(`${[...this.running].map(({ pid }) => pid).join(' ')}\n`);
  }
}

async function end(child: ChildProcess): Promise<void> {
  signalGroup(child, 'SIGTERM');
  for (let waited = 0; waited < GRACE.milliseconds; waited += GRACE.step) {
    await setTimeout(GRACE.step);
    if (!signalGroup(child, 0)) return;
  }
  signalGroup(child, 'SIGKILL');
}

/** Whether there was anything left to signal. */
function signalGroup(child: ChildProcess, signal: NodeJS.Signals | 0): boolean {
  if (!HAS_GROUPS || child.pid === undefined) return child.kill(signal);
  try {
    return process.kill(-child.pid, signal);
  } catch {
    return false;
  }
}
