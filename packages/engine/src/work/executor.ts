import type { Request } from '../request/request.js';

/** How long this thread works before it lets a message or an abort through, in milliseconds. */
const LONGEST_STRETCH = 30;

/** A piece of work, as data that can be sent to a worker. */
export interface Task {
  readonly name: string;
  readonly inputs: readonly unknown[];
}

/** The calling thread's own means of doing a request's tasks. */
export interface Local {
  readonly request: Request;
  /** The work in one pass over the instance. */
  readonly size: number;
  perform(task: Task): unknown;
}

/** Where tasks are done. Get one from `workerPool`; its members are not for callers. */
export interface Executor {
  /** The most tasks to hand over at once. */
  readonly threads: number;
  /** The same request, in memory that all the threads can read. */
  share<Outcome>(request: Request<Outcome>): Request<Outcome>;
  /** Starts on one call's tasks. */
  open(local: Local): Runner;
}

export interface Runner {
  run(task: Task): Promise<unknown>;
  /** Drops the tasks under way. */
  close(): Promise<void>;
}

export const inProcess: Executor = {
  threads: 1,
  share: (request) => request,
  open(local) {
    let paused = performance.now();
    return {
      async run(task) {
        if (performance.now() - paused > LONGEST_STRETCH) {
          await new Promise((resume) => setTimeout(resume));
          paused = performance.now();
        }
        return local.perform(task);
      },
      close: () => Promise.resolve(),
    };
  },
};
