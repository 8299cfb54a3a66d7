import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { LocalRunner, type Local, type Task, type Waiting } from '../work/executor.js';
import { resultOf, type Reply } from './reply.js';
import { shareRequest } from './share.js';

/** A worker has its next task in hand, since this thread cannot pass it one while it works. */
const TASKS_PER_WORKER = 2;

/** A job that has run this long side by side is taken to have this share of that still ahead. */
const SHARE_AHEAD = 0.5;

export interface PoolLimits {
  readonly workers: number;
  /** The milliseconds of work ahead at which they are started. */
  readonly worthStarting: number;
  /** Whether this thread stands by until they are ready, so that they surely get their share. */
  readonly waitsForStart: boolean;
}

/** Works on the calling thread, and has workers join in once there is enough to do side by side. */
export class PoolRunner extends LocalRunner {
  private starting: Promise<Piscina<Task, Reply>> | undefined;
  /** Set once the workers can take a task without keeping it waiting. */
  private pool: Piscina<Task, Reply> | undefined;
  private handedOut = 0;
  /** By name: the milliseconds of the latest two tasks. A first one also sets things up. */
  private readonly times = new Map<string, number[]>();
  private workedWithOthersWaiting = 0;

  constructor(
    local: Local,
    private readonly limits: PoolLimits,
  ) {
    super(local);
  }

  override async close(): Promise<void> {
    await super.close();
    await (await this.starting?.catch(() => undefined))?.destroy();
  }

  protected override async pause(): Promise<void> {
    // This lets replies in, and the tasks that follow from them.
    await setImmediate();
    if (this.isClosed) return;
    if (
      this.starting === undefined &&
      this.waiting.length > 1 &&
      this.workAhead() >= this.limits.worthStarting
    ) {
      // The import needs the event loop, which this thread's own tasks would keep from it.
      await (this.starting = this.start()).catch((error: unknown) => this.fail(error));
    }
    this.handOut();
  }

  protected override async perform(task: Task): Promise<unknown> {
    const started = performance.now();
    const result = await super.perform(task);
    const time = performance.now() - started;
    this.times.set(task.name, [time, ...(this.times.get(task.name) ?? [])].slice(0, 2));
    if (this.waiting.length > 0) this.workedWithOthersWaiting += time;
    return result;
  }

  private workAhead(): number {
    return this.waiting.reduce((sum, { task }) => {
      const [latest = 0, earlier = 0] = this.times.get(task.name) ?? [];
      return sum + Math.min(latest, earlier);
    }, SHARE_AHEAD * this.workedWithOthersWaiting);
  }

  /** Gives workers tasks, but leaves this thread its share of those that wait. */
  private handOut(): void {
    const { pool, waiting, limits } = this;
    while (pool && !this.isClosed && this.handedOut < TASKS_PER_WORKER * limits.workers) {
      if (waiting.length <= 1 + Math.floor(this.handedOut / limits.workers)) return;
      const { task, resolve, reject } = waiting.shift() as Waiting;
      this.handedOut++;
      pool
        .run(task)
        .then(resultOf)
        .then(resolve, reject)
        .finally(() => this.handedOut--);
    }
  }

  private async start(): Promise<Piscina<Task, Reply>> {
    const { Piscina } = await import('piscina');
    const { workers, waitsForStart } = this.limits;
    const pool = new Piscina<Task, Reply>({
      filename: new URL('./worker.js', import.meta.url).href,
      workerData: shareRequest(this.local.request),
      minThreads: workers,
      maxThreads: workers,
      concurrentTasksPerWorker: TASKS_PER_WORKER,
      recordTiming: false,
    });
    const ready = Promise.all(
      Array.from({ length: workers }, () => pool.run({ name: 'ready', inputs: [] })),
    )
      .then((replies) => replies.forEach(resultOf))
      .then(
        () => (this.pool = pool),
        (error: unknown) => this.fail(error),
      );
    if (waitsForStart) await ready;
    return pool;
  }

  /** Workers that cannot start are a fault to be told of, if anything is left to do. */
  private fail(error: unknown): void {
    if (!this.isClosed) for (const { reject } of this.waiting.splice(0)) reject(error);
  }
}
