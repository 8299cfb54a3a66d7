import { expect, test } from 'vitest';
import { writeInstance } from '../src/index.js';
import { read, refusal } from './support.js';

const logOf = (ids: readonly string[]): string =>
  `run,item,element\n${ids.map((id, at) => `${id},a,e${at}\n${id},b,e${at}\n`).join('')}`;

test.each([
  [
    ['10', '9', '100'],
    [1, 0, 2],
  ],
  [
    ['2024-03-01', '2023-12-31', '2024-01-15T08:00:00'],
    [1, 2, 0],
  ],
  [
    ['tue', 'mon', '3'],
    [0, 1, 2],
  ],
])('in time, the runs %j are put in the order %j, with their outcomes', async (ids, order) => {
  const { model } = await read(logOf(ids), { runOrder: 'time' });
  const { log, elementIds, pairStarts, pairElements } = model;
  expect(log?.runIds).toEqual(order.map((at) => ids[at]));
  const covered = Array.from(
    log!.branches,
    (branch) => elementIds[pairElements[pairStarts[branch]]],
  );
  expect(covered).toEqual([...order, ...order].map((at) => `e${at}`));
});

test('drift is seen by the ids of shuffled rows, and a stored log keeps the order that was chosen', async () => {
  const runs = Array.from({ length: 60 }, (_, at) => (at * 37) % 60);
  const rows = runs.map(
    (run) => `${run},a,${run < 30 ? 'x' : ''}\n${run},b,${run < 30 ? '' : 'x'}\n`,
  );
  const text = `run,item,element\n${rows.join('')}`;
  for (const [runOrder, order] of [
    [undefined, 'time'],
    ['none', 'none'],
  ] as const) {
    const { model } = await read(text, { runOrder });
    const stored = await read([...writeInstance(model)].join(''));
    expect([model.log?.order, stored.model.log?.order]).toEqual([order, order]);
  }
});

test('an order is refused where there are no runs, and for a list of cases', async () => {
  const runOrder = 'time';
  expect(await refusal(read('item,element\na,x\n', { runOrder }))).toContain('--run-order');
  const cases = read(logOf(['1', '2']), { runOrder, runs: 'exhaustive' });
  expect(await refusal(cases)).toContain('--run-order time');
});
