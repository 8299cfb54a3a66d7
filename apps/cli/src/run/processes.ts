import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '@subcover/types';
import spawn from 'cross-spawn';
import { endTree, HAS_GROUPS } from './end-tree.js';

/** How long a command may tidy up once it is asked to end. */
const GRACE_MILLISECONDS = 2000;

/** The reason for a stop that gives no such time. */
export const AT_ONCE = 'at once';

const SWEEPER = fileURLToPath(new URL('sweeper.js', import.meta.url));

export interface Exit {
  /** The exit status, or the name of the signal that ended it. */
  readonly status: number | string;
  readonly wasStopped: boolean;
}

/** Starts commands, each as a group with its descendants, and lets none that is running outlive us. */
export class Processes {
  /** For the commands' own files. It goes when they do. */
  readonly folder = temporaryFolder();
  private readonly running = new Set<number>();
  private readonly sweeper = spawn(process.execPath, [SWEEPER, this.folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });

  constructor() {
    // Without it, a run is the same unless it is killed.
    this.sweeper.on('error', () => {}).stdin?.on('error', () => {});
  }

  /** Runs a command until it ends or `stop` is aborted. Its output goes to standard error. */
  async run(
    [command, ...args]: readonly string[],
    env: NodeJS.ProcessEnv,
    stop: AbortSignal,
  ): Promise<Exit> {
    const child = spawn(command, args, { env, detached: HAS_GROUPS, stdio: ['ignore', 2, 2] });
    const { pid } = child;
    if (pid === undefined) throw (await once(child, 'error'))[0];
    let stopping: Promise<void> | undefined;
    const onStop = (): void =>
      void (stopping = endTree(pid, stop.reason === AT_ONCE ? 0 : GRACE_MILLISECONDS));
    stop.addEventListener('abort', onStop);
    this.running.add(pid);
    this.tellSweeper();
    try {
      const [status, signal] = await once(child, 'exit');
      return { status: status ?? signal, wasStopped: stopping !== undefined };
    } finally {
      stop.removeEventListener('abort', onStop);
      await stopping;
      this.running.delete(pid);
      this.tellSweeper();
    }
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
    this.sweeper.kill();
  }

  private tellSweeper(): void {
    this.sweeper.stdin?.write(`${[...this.running].join(' ')}\n`);
  }
}

function temporaryFolder(): string {
  try {
    return resolve(mkdtempSync(join(tmpdir(), 'subcover-run-')));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const fix = 'Set TMPDIR, or TEMP on Windows, to a folder that exists and may be written.';
    throw new InputError(tmpdir(), `no temporary folder can be made here (${code}). ${fix}`, {
      cause,
    });
  }
}
