// The entry of a worker thread. A bundler must write it as worker.js beside the pool's own code.

import { workerData } from 'node:worker_threads';
import { makersOf } from '../policies/list.js';
import type { Request } from '../request/request.js';
import { instanceOfModel, setupOf } from '../request/setup.js';
import type { Task } from '../work/executor.js';
import { Tasks } from '../work/tasks.js';
import { importInstance, importPolicy } from './import.js';
import { replyTo, type Reply } from './reply.js';

let tasks: Promise<Tasks<unknown>> | undefined;

async function start(request: Request): Promise<Tasks<unknown>> {
  const given = request.model
    ? await instanceOfModel(request.model)
    : await importInstance(String(request.module));
  const choices = request.policies.map(({ name, isOurs, module }) =>
    isOurs ? name : importPolicy(String(module)),
  );
  return new Tasks(
    setupOf<unknown>({ given, makers: makersOf(await Promise.all(choices)), request }),
  );
}

export default function perform(task: Task): Promise<Reply> {
  return replyTo(async () => (await (tasks ??= start(workerData as Request))).perform(task));
}
