import { gzipSync } from 'node:zlib';
import { ConformanceError } from '@subcover/functions';
import { elementChances, ModelBuilder, modelInstance, withProbabilities } from '@subcover/model';
import { InputError } from '@subcover/types';
import { expect, test } from 'vitest';
import {
  checkReader,
  detectFormat,
  READERS,
  readingOptions,
  readInstance,
  readObservations,
  writeInstance,
  type Reader,
  type ReadInstanceOptions,
  type Source,
} from '../src/index.js';
import { SAMPLES } from './samples.js';
import { file, read, refusal, sketch } from './support.js';

const arrows: Reader = {
  name: 'arrows',
  detect: ({ name }) => name.endsWith('.arrows'),
  read({ bytes }) {
    const lines = new TextDecoder().decode(bytes).trim().split('\n');
    const parts = lines.map((line) => line.split(' -> '));
    return {
      items: parts.map(([id, covers = '']) => ({ id, covers: new Set(covers.split(' ')) })),
    };
  },
};
const ARROWS = file('mast -> dock gate\ndrone -> yard\n', 'a.arrows');
const giving = (result: unknown): ReadInstanceOptions => ({
  readers: [{ name: 'mine', detect: () => true, read: async () => result as object }],
});

test("a reader of one's own gets the bytes however they are kept, and every general option", async () => {
  const packed = gzipSync(ARROWS.bytes);
  const source = { name: ARROWS.name, chunks: () => [packed.subarray(0, 5), packed.subarray(5)] };
  const options = { readers: [arrows], itemProbability: 0.5, costs: file('mast,3\ndrone,2\n') };
  const { model, format, warnings } = await readInstance(source, options);
  expect(sketch(model)).toEqual(['mast $3 0.5[dock gate]', 'drone $2 0.5[yard]']);
  expect([format, warnings]).toEqual(['arrows', []]);
  expect((await read('item,element\na,x\n', { readers: [arrows] })).format).toBe('table');
  expect((await read(ARROWS.bytes, { readers: [arrows], format: 'arrows' })).format).toBe('arrows');
});

test('it is asked before ours, and may give a model or records', async () => {
  const { model } = await read('item,element\na,x\n');
  expect((await read('item,element\nb,y\n', giving(model))).model).toEqual(model);
  const records = [
    { test: 'a', bug: 'x', seen: 1 },
    { test: 'a', bug: 'y', seen: 0 },
  ];
  const columns = { itemColumn: 'test', elementColumn: 'bug', coversWhen: 'seen=1' };
  expect(sketch((await read('', { ...giving(records), ...columns })).model)).toEqual(['a [x]']);
});

test.each([
  [undefined, /the reader "mine" gave it: this is no instance/],
  [
    { items: [{ id: 'a', covers: [], attempt: 2 }] },
    /items\[0\].attempt: .*Did you mean "attempts"/,
  ],
  [{ items: [{ id: 'a', covers: [], cost: NaN }] }, /items\[0\].cost: .*NaN/],
  [{ pairStarts: [] }, /this is not a model/],
])('what it gives is checked: %j', async (result, message) => {
  expect(await refusal(read('', giving(result)))).toMatch(message);
});

test('a file is offered only the options that it takes, even if it cannot be read yet', async () => {
  const format = await detectFormat(file('who,what\na,x\n'));
  const names = (of: string) => readingOptions({ format: of }).map(({ name }) => name);
  expect(names(format)).toEqual(expect.arrayContaining(['itemColumn', 'runBy', 'attempts']));
  expect(names(format)).not.toContain('branches');
  expect(names('orlib')).not.toContain('itemColumn');
  expect(await refusal(read('a,b\n1,2\n', { format: 'sets', runBy: 'day' }))).toMatch(
    /--run-by is for/,
  );
});

test.each(READERS)('our reader $name conforms', async (reader) => {
  const [sample, options] = SAMPLES[reader.name];
  await checkReader(reader, { samples: [sample], options });
});

test('the conformance suite passes a sound reader, and names the fault of one that is not', async () => {
  const check = (changes: Partial<Reader>) =>
    checkReader({ ...arrows, ...changes }, { samples: [ARROWS] });
  await check({});
  let calls = 0;
  const faults: [Partial<Reader>, RegExp][] = [
    [{ detect: () => true }, /took pairs.csv/],
    [{ read: () => ({ [`item${calls++}`]: ['x'] }) }, /another model/],
    [{ read: ({ bytes }) => ({ [bytes[20].toFixed()]: ['x'] }) }, /threw no InputError .* cut off/],
  ];
  for (const [changes, fault] of faults) {
    await expect(check(changes)).rejects.toThrow(ConformanceError);
    await expect(check(changes)).rejects.toThrow(fault);
  }
});

const PAIRS = 'item,element\na,x\n';

test.each<[object, RegExp]>([
  [{ itemProbabilty: 0.5 }, /itemProbabilty: .*Did you mean itemProbability/],
  [{ item_column: 'item' }, /Did you mean itemColumn/],
  [{ transpose: 'no' }, /--transpose: .*true or false/],
  [{ itemColumn: 1 }, /--item-column: .*not text/],
  [{ costs: 'costs.csv' }, /--costs: this is not a file/],
  [{ readers: arrows }, /readers: give a list/],
])('the options %j are refused', async (options, message) => {
  expect(await refusal(read(PAIRS, options))).toMatch(message);
});

test('any other key gets a warning, with a guess only if one is near', async () => {
  const { warnings } = await read(PAIRS, { threads: 2, itemProb: 0.5, json: undefined } as object);
  expect(warnings).toEqual([
    '"threads": this is no option for reading, and was not used.',
    '"itemProb": this is no option for reading, and was not used. Did you mean "itemProbability"?',
  ]);
  expect(await refusal(read('{"items":[{"colour":1}]}'))).not.toContain('Did you mean');
});

test('a wrong argument is named, and never ignored', async () => {
  const reading = await read(PAIRS);
  const { model } = reading;
  const calls: (() => unknown)[] = [
    () => readInstance('pairs.csv' as unknown as Source),
    () => readInstance({ name: 'a.csv', bytes: PAIRS } as unknown as Source),
    () => readObservations(file(''), reading as never),
    () => [...writeInstance(reading as never)],
    () => modelInstance(reading as never),
    () => modelInstance(model, { taget: 1 } as object),
    () => withProbabilities(model, { itemProbabilty: 0.5 } as object),
    () => withProbabilities(model, 0.5 as never),
    () => elementChances(model, 'a' as never),
    () => new ModelBuilder().item(7 as never),
    () => new ModelBuilder().setCost('a' as never, 2),
  ];
  for (const call of calls)
    await expect((async () => call())(), String(call)).rejects.toThrow(InputError);
});

test.each([
  [[{ name: 'callOut', takes: 'number' }], 'option "callOut": say what it takes: switch, text'],
  [[{ name: 'callOut' }], 'say what it takes'],
  [[{ name: '--call-out', takes: 'amount' }], 'a name such as "callOut"'],
  [{ callOut: 'amount' }, 'as a list'],
])("a reader's options %j are refused, with the fix", async (options, message) => {
  const reader = { ...arrows, options } as Reader;
  const sample = file('a -> x', 'a.arrows');
  expect(() => readingOptions({ readers: [reader] })).toThrow(message);
  await expect(readInstance(sample, { readers: [reader] })).rejects.toThrow(message);
  await expect(checkReader(reader, { samples: [sample] })).rejects.toThrow(message);
});
