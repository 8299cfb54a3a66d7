import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, writeInstance } from '../src/index.js';
import { logHeader, logRows } from '../src/internal/index.js';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const NOW = new Date('2024-05-06T07:08:09Z');

test('a log with --only is the log of those items alone', async () => {
  const rows = [...'1234'].flatMap((run, at) =>
    [...'abc'].map((item, place) => ({
      item,
      text: `${run},${item},${(at + place) % 3 ? 'x' : ''},${1 + at * place}\n`,
    })),
  );
  const read = async (kept: typeof rows, only?: string) => {
    const log = file('log.csv', `run,item,element,cost\n${kept.map(({ text }) => text).join('')}`);
    const options = {
      runs: 'together',
      runOrder: 'time',
      only: only ? file('only.txt', only) : undefined,
    } as const;
    return [...writeInstance((await readInstance(log, options)).model)].join('');
  };
  await fc.assert(
    fc.asyncProperty(fc.subarray([...'abc'], { minLength: 1 }), async (ids) => {
      expect(await read(rows, ids.join('\n'))).toBe(
        await read(rows.filter(({ item }) => ids.includes(item))),
      );
    }),
    { numRuns: 12 },
  );
});

test('a side table may price a new item and a gone one, and ids that all miss are doubted', async () => {
  const { model, warnings } = await readInstance(file('m.csv', 'item,element\nold,x\nold,y\n'), {
    only: file('only.txt', './old\n'),
    costs: file('costs.csv', 'item,cost\nold,3\n./old,7\n'),
  });
  expect([model.itemIds, [...model.costs]]).toEqual([['./old'], [7]]);
  expect(warnings.join()).toMatch(/none of its ids.*"old".*Nothing tells what they cover/);
});

test("rows are added in the log's own columns, marks and words", async () => {
  const text =
    'Name;Note;Verdict;Build;Time\r\na;;ok;7;0,5\r\na;;skip;8;1\r\nb;;ok;8;1\r\nb;;FAIL;12;2\r\n';
  const options = {
    itemColumn: 'Name',
    runColumn: 'Build',
    costColumn: 'Time',
    coversWhen: 'Verdict=error,fail',
  };
  const rows = await logRows('log.csv', text, options, NOW);
  expect(rows.of({ item: 'c;d', covered: ['found'], seconds: 1.25 })).toBe(
    '"c;d";;FAIL;13;1,2500\r\n',
  );
  expect(rows.of({ item: 'a', covered: [], seconds: 2 })).toBe('a;;ok;13;2,0000\r\n');
  const dated = await logRows('log.csv', 'run,item,element\n2024-05-01,a,x\n', {}, NOW);
  expect(dated.of({ item: 'a', covered: [], seconds: 2 })).toBe('2024-05-06T07:08:09.000Z,a,\n');
});

test.each([undefined, 'Verdict=1', 'result=failed', 'status!=ok', 'exit>0'])(
  'a log that is begun for --covers-when %s reads back',
  async (coversWhen) => {
    const header = logHeader({ coversWhen });
    const rows = await logRows('log.csv', header, { coversWhen }, NOW);
    const text =
      header +
      rows.of({ item: '#a', covered: [], seconds: 2 }) +
      rows.of({ item: 'b', covered: ['found'], seconds: 1.234 });
    const { model } = await readInstance(file('log.csv', text), { coversWhen });
    expect([model.itemIds, [...model.costs], [...model.branchStarts]]).toEqual([
      ['#a', 'b'],
      [2, 1.234],
      [0, 0, 1],
    ]);
  },
);
