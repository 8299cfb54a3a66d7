import { InputError, LimitError } from '@subcover/types';
import { expect, test } from 'vitest';
import { sensorExample } from '../src/index.js';
import { workerPool } from '../src/node/index.js';
import { replyTo, resultOf } from '../src/node/reply.js';
import { Remarks } from '../src/remarks.js';
import { openRequest } from '../src/request/open.js';
import { instanceOfModel, setupOf } from '../src/request/setup.js';
import { Tasks } from '../src/work/tasks.js';

// Workers load built code, so the command's tests are the ones that start them.

test('a model in shared memory gives the same trials', async () => {
  const { model } = sensorExample({ items: 8 });
  const options = { policy: 'greedy', forbid: ['sensor-2'], trials: 2 } as const;
  const setup = await openRequest(model, options, new Remarks(), ['greedy']);
  const request = workerPool({ threads: 2 }).share(setup.request);
  expect(request.model!.data.costs.buffer).toBeInstanceOf(SharedArrayBuffer);
  const inWorker = new Tasks(
    setupOf({ ...setup, given: await instanceOfModel(request.model!), request }),
  );
  const spec = { policy: 'greedy', rounds: null } as const;
  expect(inWorker.trials(spec, 0, 20)).toEqual(new Tasks(setup).trials(spec, 0, 20));
});

test.each([InputError, LimitError])('bad input keeps its class between threads', async (Kind) => {
  const reply = structuredClone(await replyTo(() => Promise.reject(new Kind('here', 'mend it.'))));
  expect(() => resultOf(reply)).toThrow(Kind);
  expect(() => resultOf(reply)).toThrow('here: mend it.');
});

test('a bug in a worker is not passed off as bad input', async () => {
  await expect(replyTo(() => Promise.reject(new TypeError('oops')))).rejects.toThrow(TypeError);
});
