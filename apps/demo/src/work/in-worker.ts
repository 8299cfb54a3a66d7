import { wrap, type Remote } from 'comlink';
import type { Tasks } from './worker.js';

interface Thread {
  readonly worker: Worker;
  readonly tasks: Remote<Tasks>;
}

const idle: Thread[] = [];

/** Gives the job a worker to itself, so that an abort can end it in the middle of any loop. */
export async function inWorker<Result>(
  job: (tasks: Remote<Tasks>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const thread = idle.pop() ?? startThread();
  const finished = new AbortController();
  let isAlive = true;
  const ended = new Promise<never>((_, reject) => {
    const end = (reason: unknown): void => {
      isAlive = false;
      thread.worker.terminate();
      reject(reason);
    };
    const crash = (): void =>
      end(new Error('The planner could not run. Reload the page to try again.'));
    signal?.addEventListener('abort', () => end(signal.reason), { signal: finished.signal });
    thread.worker.addEventListener('error', crash, { signal: finished.signal });
  });
  try {
    return await Promise.race([ended, job(thread.tasks)]);
  } finally {
    finished.abort();
    if (isAlive) idle.push(thread);
  }
}

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, tasks: wrap<Tasks>(worker) };
}
