import type { Setting } from '../setting/setting.js';
import type { Task, Workbench } from './workbench.js';

/** How long this thread works before it lets a message or an abort through, in milliseconds. */
const LONGEST_STRETCH = 30;

/** Where tasks are done. Get one from `workerPool`; its members are not for callers. */
export interface Executor {
  /** The most tasks to hand over at once. */
  readonly threads: number;
  /** The same setting, in memory that all the threads can read. */
  share(setting: Setting): Setting;
  /** Starts on one call's tasks. `local` is the calling thread's own workbench. */
  open(local: Workbench): Runner;
}

export interface Runner {
  run(task: Task): Promise<unknown>;
  /** Drops the tasks under way. */
  close(): Promise<void>;
}

export const inProcess: Executor = {
  threads: 1,
  share: (setting) => setting,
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
