import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { checkCount, InputError } from '@subcover/types';
import type { Piscina } from 'piscina';
import type { Request } from '../request/request.js';
import { inProcess, type Executor, type Local, type Runner, type Task } from '../work/executor.js';
import { resultOf, type Reply } from './reply.js';
import { shareRequest } from './share.js';

const MOST_THREADS = 256;

/** Each worker's heap grows with the model. By default, workers times its size stay below `size`. */
const BY_DEFAULT = { most: 8, least: 2, size: 25_000_000 };

/** Workers take about this many milliseconds to start, so less work than that is done here. */
const STARTING_TIME = 250;

/** On a model below this size tasks are so short that a cold worker takes far longer to pay off. */
const TINY_MODEL = { size: 2000, startingTime: 2500 };

/** On a model of this size, one task alone may take longer than starting the workers. */
const LARGE_MODEL = 20_000;

export interface WorkerPoolOptions {
  /** Default: the machine's cores, up to 8, and as few as 2 on a very large model. */
  readonly threads?: number;
}

/** Spreads tuning and trials over worker threads, which last for one call. No result changes. */
export function workerPool(options: WorkerPoolOptions = {}): Executor {
  const { threads = Math.min(availableParallelism(), BY_DEFAULT.most) } = options;
  checkCount('--threads', threads);
  if (threads > MOST_THREADS) {
    throw new InputError('--threads', `${threads} is too many. Give at most ${MOST_THREADS}.`);
  }
  if (threads === 1) return inProcess;
  return {
    threads,
    share: shareRequest,
    open(local) {
      // An instance is made of functions, so a worker can only get one by importing its module.
      if (local.request.model === undefined && local.request.module === undefined)
        return inProcess.open(local);
      const affordable = Math.floor(BY_DEFAULT.size / local.size);
      const workers = options.threads ?? Math.min(threads, Math.max(BY_DEFAULT.least, affordable));
      return new PoolRunner(local, workers);
    },
  };
}

/** Works on the calling thread until there is enough to do side by side. */
class PoolRunner implements Runner {
  private pool: Promise<Piscina<Task, Reply>> | undefined;
  private waiting = 0;
  private worked = 0;
  private isClosed = false;

  constructor(
    private readonly local: Local,
    private readonly threads: number,
  ) {}

  async run(task: Task): Promise<unknown> {
    if (this.pool === undefined) {
      // A pause lets the tasks that come with this one arrive.
      this.waiting++;
      await setImmediate();
      if (this.isClosed) throw new Error('The pool is closed.');
      if (this.isWorthStarting()) this.pool ??= start(this.local.request, this.threads);
      this.waiting--;
    }
    if (this.pool !== undefined) return resultOf(await (await this.pool).run(task));
    const started = performance.now();
    const result = await this.local.perform(task);
    this.worked += performance.now() - started;
    return result;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (await this.pool)?.destroy();
  }

  private isWorthStarting(): boolean {
    const size = this.local.size;
    const startingTime = size < TINY_MODEL.size ? TINY_MODEL.startingTime : STARTING_TIME;
    return this.waiting > 1 && (size >= LARGE_MODEL || this.worked > startingTime);
  }
}

async function start(request: Request, threads: number): Promise<Piscina<Task, Reply>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: new URL('./worker.js', import.meta.url).href,
    workerData: request,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
  });
}
