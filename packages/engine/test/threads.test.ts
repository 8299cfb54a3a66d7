import { InputError, LimitError } from '@subcover/types';
import { expect, test } from 'vitest';
import { plan, sensorExample } from '../src/index.js';
import { workerPool } from '../src/node/index.js';
import { replyTo, resultOf } from '../src/node/reply.js';

// Workers load built code, so the command's tests are the ones that start them.

test('a model in shared memory gives the same report', async () => {
  const { model } = sensorExample({ items: 8 });
  const options = { policy: 'greedy', forbid: ['sensor-2'], trials: 2 } as const;
  const shared = workerPool({ threads: 2 });
  const executor = { ...workerPool({ threads: 1 }), share: shared.share };
  expect(await plan(model, { ...options, executor })).toEqual(await plan(model, options));
});

test.each([InputError, LimitError])('bad input keeps its class between threads', async (Kind) => {
  const reply = structuredClone(await replyTo(() => Promise.reject(new Kind('here', 'mend it.'))));
  expect(() => resultOf(reply)).toThrow(Kind);
  expect(() => resultOf(reply)).toThrow('here: mend it.');
});

test('a bug in a worker is not passed off as bad input', async () => {
  await expect(replyTo(() => Promise.reject(new TypeError('oops')))).rejects.toThrow(TypeError);
});
