import { expect, test } from 'vitest';
import { ModelBuilder, readObservations, readResult, writeObservations } from '../src/index.js';

const fileOf = (text: string) => ({ name: 'result', bytes: new TextEncoder().encode(text) });

function modelOf(...ids: string[]) {
  const builder = new ModelBuilder();
  const branch = builder.branch(builder.item('test'));
  for (const id of ids) builder.cover(branch, builder.element(id), 0.5);
  return builder.build();
}

const lcov = (path: string) => `SF:${path}\nDA:1,2\nDA:2,0\nBRDA:1,0,0,1\nend_of_record\n`;

test.each([
  ['a list', ['a', 'b c', 'd'], ' b c\r\n\na\nb c', {}, [1, 0]],
  ['nothing', ['a'], '', {}, []],
  ['a list that looks like edges', ['7', '7:1'], '7:1\n', {}, [1]],
  ['edges', ['7', '8'], '8:1\n', {}, [1]],
  ['a report', ['a.js:2', 'a.js:1'], lcov('a.js'), {}, [1]],
  ['an absolute path', ['a.js:1'], lcov('/work/a.js'), { folder: '/work' }, [0]],
  ['a relative path', ['/work/a.js:1'], lcov('a.js'), { folder: '/work' }, [0]],
  ['a source root', ['a.js:1'], lcov('/ci/a.js'), { sourceRoot: '/ci,/other' }, [0]],
])('%s is read as a result', async (_, ids, text, options, outcome) => {
  const reading = await readResult(fileOf(text), modelOf(...ids), { item: 0, ...options });
  expect(reading).toEqual({ observation: { item: 0, outcome }, warnings: [] });
});

test('a file of the same name in another folder is not taken for ours', async () => {
  const { observation } = await readResult(fileOf(lcov('/work/lib/a.js')), modelOf('a.js:1'), {
    item: 0,
    folder: '/work',
  });
  expect(observation).toEqual({ item: 0, outcome: [], unknownElements: ['/work/lib/a.js:1'] });
});

test.each([true, undefined])(
  'whether a round is under way (%s) is read back',
  async (isUnfinished) => {
    const [model, rounds] = [modelOf('a'), [[{ item: 0, outcome: [0] }]]];
    const text = writeObservations(model, rounds, { isUnfinished });
    expect(await readObservations(fileOf(text), model)).toEqual({
      rounds,
      isUnfinished,
      warnings: [],
    });
  },
);
