// The entry of a worker thread. A bundler must write it as worker.js beside the pool's own code.

import { workerData } from 'node:worker_threads';
import type { Setting } from '../setting/setting.js';
import { situationOf } from '../setting/situation.js';
import { Workbench, type Task } from '../work/workbench.js';
import { replyTo, type Reply } from './reply.js';

const workbench = new Workbench(situationOf(workerData as Setting));

export default function perform(task: Task): Promise<Reply> {
  return replyTo(() => workbench.perform(task));
}
