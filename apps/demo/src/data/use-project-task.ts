import type { Remote } from 'comlink';
import type { Listener } from '../work/updates.js';
import { useTask, type Task } from '../work/use-task.js';
import type { Tasks } from '../work/worker.js';
import { loadSettings } from './file-store.js';
import type { Settings } from './sources.js';

/** A task that is given the project's settings and files, and runs again when `from` changes. */
export function useProjectTask<Result>(
  from: readonly unknown[],
  job: (tasks: Remote<Tasks>, settings: Settings, listen: Listener<Result>) => Promise<Result>,
): Task<Result> {
  return useTask(JSON.stringify(from), async (tasks, listen) =>
    job(tasks, await loadSettings(), listen),
  );
}
