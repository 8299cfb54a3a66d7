import { availableParallelism } from 'node:os';
import { checkCount, InputError } from '@subcover/types';
import { inProcess, type Executor } from '../work/executor.js';
import { PoolRunner } from './pool-runner.js';
import { shareRequest } from './share.js';

const MOST_THREADS = 256;

/** Each worker's heap grows with the model. By default, threads times its size stay below `size`. */
const BY_DEFAULT = { most: 8, least: 2, size: 25_000_000 };

/**
 * The milliseconds of work ahead that pay for workers. Each has to warm its code up on a core that
 * our own compiler is using, and to set the instance up. Threads that were asked for start sooner.
 */
const WORTH_STARTING = { byDefault: 1500, asked: 250, perEntry: 0.0005 };

export interface WorkerPoolOptions {
  /** The caller's thread included. Default: the machine's cores, up to 8, and as few as 2 on a very large model. */
  readonly threads?: number;
}

/** Spreads long tuning and trials over worker threads, which last for one call. No result changes. */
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
      const { byDefault, asked, perEntry } = WORTH_STARTING;
      const affordable = Math.max(BY_DEFAULT.least, Math.floor(BY_DEFAULT.size / local.size));
      return new PoolRunner(local, {
        workers: (options.threads ?? Math.min(threads, affordable)) - 1,
        worthStarting: (options.threads ? asked : byDefault) + perEntry * local.size,
      });
    },
  };
}
