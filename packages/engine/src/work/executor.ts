import type { Request } from '../request/request.js';

/** How long this thread works before it lets a message or an abort through, in milliseconds. */
const LONGEST_STRETCH = 30;

/** A piece of work, as data that can be sent to a worker. */
export interface Task {
  readonly name: string;
  readonly inputs: readonly unknown[];
  /** Whether nothing waits on it, so that it fills the gaps that the others leave. */
  readonly isFiller?: boolean;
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
  /** The most threads at work, the caller's included. */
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
  open: (local) => new LocalRunner(local),
};

export interface Waiting {
  readonly task: Task;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** Does tasks on the calling thread, in turn, with fillers last. */
export class LocalRunner implements Runner {
  protected readonly waiting: Waiting[] = [];
  protected isClosed = false;
  private isWorking = false;
  private paused = performance.now();

  constructor(protected readonly local: Local) {}

  run(task: Task): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { waiting } = this;
      const place = task.isFiller ? -1 : waiting.findIndex((each) => each.task.isFiller);
      waiting.splice(place < 0 ? waiting.length : place, 0, { task, resolve, reject });
      if (!this.isWorking) void this.work();
    });
  }

  close(): Promise<void> {
    this.isClosed = true;
    return Promise.resolve();
  }

  protected async pause(): Promise<void> {
    if (performance.now() - this.paused < LONGEST_STRETCH) return;
    await new Promise((resume) => setTimeout(resume));
    this.paused = performance.now();
  }

  protected perform(task: Task): unknown {
    return this.local.perform(task);
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    while (this.waiting.length > 0 && !this.isClosed) {
      await this.pause();
      const next = this.isClosed ? undefined : this.waiting.shift();
      try {
        next?.resolve(await this.perform(next.task));
      } catch (error) {
        next?.reject(error);
      }
    }
    this.isWorking = false;
  }
}
