import { wrap, type Remote } from 'comlink';
import type { Tasks } from './worker.js';

interface Thread {
  readonly worker: Worker;
  readonly tasks: Remote<Tasks>;
}

type Job<Result> = (tasks: Remote<Tasks>) => Promise<Result>;

interface Attempt<Result> {
  readonly ending: PromiseSettledResult<Result>;
  /** Whether the worker had all the code that it asked for. */
  readonly isWhole: boolean;
}

export class LoadError extends Error {
  constructor() {
    super('A part of the planner did not load. Check the connection, and try again.');
  }
}

const idle: Thread[] = [];

/**
 * Gives the job a worker to itself, so that an abort can end it in the middle of any loop. A worker
 * never asks again for a module that failed to load, so then a new one gets the job, once.
 */
export async function inWorker<Result>(job: Job<Result>, signal?: AbortSignal): Promise<Result> {
  const first = await attempt(job, idle.pop() ?? startThread(), signal);
  const { ending, isWhole } = first.isWhole ? first : await attempt(job, startThread(), signal);
  if (ending.status === 'fulfilled') return ending.value;
  throw isWhole ? ending.reason : new LoadError();
}

async function attempt<Result>(
  job: Job<Result>,
  thread: Thread,
  signal?: AbortSignal,
): Promise<Attempt<Result>> {
  const finished = new AbortController();
  const stopped = new Promise<Attempt<Result>>((resolve, reject) => {
    const crash = (reason: unknown): void =>
      resolve({ ending: { status: 'rejected', reason }, isWhole: false });
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
    thread.worker.addEventListener('error', crash, { signal: finished.signal });
  });
  let result: Attempt<Result> | undefined;
  try {
    result = await Promise.race([stopped, perform(job, thread.tasks)]);
    return result;
  } finally {
    finished.abort();
    if (result?.isWhole) idle.push(thread);
    else thread.worker.terminate();
  }
}

async function perform<Result>(job: Job<Result>, tasks: Remote<Tasks>): Promise<Attempt<Result>> {
  const [ending] = await Promise.allSettled([job(tasks)]);
  return { ending, isWhole: !(await tasks.hasFailedLoad()) };
}

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, tasks: wrap<Tasks>(worker) };
}
