import { setTimeout } from 'node:timers/promises';
import pidtree from 'pidtree';

export const HAS_GROUPS = process.platform !== 'win32';

/** Soon enough that nobody waits on a process that has ended. */
const POLL_MILLISECONDS = 20;

/** Asks a process and its descendants to end, and kills those that outlast the grace. */
export async function endTree(root: number, graceMilliseconds: number): Promise<void> {
  // Listed first, since a child cannot be traced once its parent has gone.
  let living = await withDescendants([root]);
  if (graceMilliseconds > 0) signal(living, 'SIGTERM');
  for (let waited = 0; waited < graceMilliseconds; waited += POLL_MILLISECONDS) {
    await setTimeout(POLL_MILLISECONDS);
    living = signal(living, 0);
    if (living.length === 0) return;
  }
  signal(await withDescendants(living), 'SIGKILL');
}

/** Where processes cannot be listed, as in a container without `ps`, their groups must do. */
async function withDescendants(roots: readonly number[]): Promise<number[]> {
  const all = await pidtree(-1, { advanced: true }).catch(() => []);
  const tree = new Set(roots);
  for (const parent of tree) for (const { pid, ppid } of all) if (ppid === parent) tree.add(pid);
  return [...tree];
}

/** Signals the group that each process leads, which holds its orphans too, or else the process. Gives those reached. */
function signal(pids: readonly number[], name: NodeJS.Signals | 0): number[] {
  const reaches = (target: number): boolean => {
    try {
      return process.kill(target, name);
    } catch {
      return false;
    }
  };
  return pids.filter((pid) => (HAS_GROUPS && reaches(-pid)) || reaches(pid));
}
