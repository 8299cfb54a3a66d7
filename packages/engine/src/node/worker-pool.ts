import { availableParallelism } from 'node:os';
import { checkCount, InputError } from '@subcover/types';
import { inProcess, type Executor } from '../work/executor.js';
import { PoolRunner, type PoolLimits } from './pool-runner.js';
import { shareRequest } from './share.js';

const MOST_THREADS = 256;

/** Each worker's heap grows with the model. By default, threads times its size stay below `size`. */
const BY_DEFAULT = { most: 8, least: 2, size: 25_000_000 };

/**
 * The milliseconds of work ahead that pay for workers. Each has to warm its code up on a core that
 * our own compiler is using, and to set the instance up.
 */
const WORTH_STARTING = { least: 1500, perEntry: 0.0005 };

/** Threads that were asked for start after this many milliseconds, or at once on a model of this size. */
const WHEN_ASKED = { worthStarting: 500, size: 20_000 };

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
      // Instances and policies are made of functions, so a worker can only get one by importing its module.
      const { model, module, policies } = local.request;
      if (!(model ?? module) || policies.some((each) => !each.isOurs && !each.module))
        return inProcess.open(local);
      return new PoolRunner(
        local,
        (options.threads ? askedLimits : defaultLimits)(threads, local.size),
      );
    },
  };
}

function defaultLimits(threads: number, size: number): PoolLimits {
  const affordable = Math.max(BY_DEFAULT.least, Math.floor(BY_DEFAULT.size / size));
  return {
    workers: Math.min(threads, affordable) - 1,
    worthStarting: WORTH_STARTING.least + WORTH_STARTING.perEntry * size,
    waitsForStart: false,
  };
}

function askedLimits(threads: number, size: number): PoolLimits {
  const worthStarting = size >= WHEN_ASKED.size ? 0 : WHEN_ASKED.worthStarting;
  return { workers: threads - 1, worthStarting, waitsForStart: true };
}
