import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, readObservations, writeInstance } from '../src/index.js';
import { anyModel, file, fixture, read, refusal, sketch } from './support.js';

const schema = JSON.parse(
  readFileSync(new URL('../schema/instance.schema.json', import.meta.url), 'utf8'),
);
const isValid = new Ajv().compile(schema);

test('version 1 files keep their meaning', async () => {
  const { model, warnings } = await readInstance(fixture('instance-v1.json'));
  expect(sketch(model)).toEqual([
    'mast $5 0.8[dock gate]',
    'drone $2 0.5[dock] 0.3[yard gate]',
    'patrol [yard@0.9 gate@0.4]',
  ]);
  expect([model.target, [...model.weights], [...model.demands], warnings]).toEqual([
    '90%',
    [3, 1, 1],
    [1, 2, 1],
    [],
  ]);
  for (const name of ['observations-v1.json', 'observations-v1.csv']) {
    expect(await readObservations(fixture(name), model)).toEqual({
      rounds: [
        [
          { item: 0, outcome: [] },
          { item: 1, outcome: [0] },
        ],
      ],
      warnings: [],
    });
  }
});

test('a written model meets the schema and reads back the same, in pieces of any size', async () => {
  await fc.assert(
    fc.asyncProperty(anyModel, fc.integer({ min: 1, max: 50 }), async (model, size) => {
      const text = [...writeInstance(model)].join('');
      expect(isValid(JSON.parse(text))).toBe(true);
      const { bytes } = file(text);
      function* chunks() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }
      expect((await readInstance({ name: 'model', chunks })).model).toEqual(model);
    }),
  );
});

test('the schema and the reader agree on every one-place change to a file', async () => {
  const original = JSON.parse(new TextDecoder().decode(fixture('instance-v1.json').bytes));
  const values = [
    undefined,
    null,
    true,
    -1,
    0,
    0.125,
    2,
    1e10,
    '',
    'text',
    '50%',
    [],
    {},
    [{}],
    ['new'],
  ];
  const keys = [
    'id',
    'cost',
    'probability',
    'covers',
    'outcomes',
    'independent',
    'weight',
    'demand',
    'element',
    'target',
    '$schema',
    'other',
  ];
  const verdicts = new Set<boolean>();
  const change = async (node: Record<string, unknown>) => {
    for (const key of new Set([...Object.keys(node), ...(Array.isArray(node) ? [] : keys)])) {
      const before = node[key];
      for (const value of values) {
        node[key] = value;
        const text = JSON.stringify(original);
        // A missing version is read, but with a warning.
        const accepted = await read(text).then(
          ({ warnings }) => warnings.length === 0,
          () => false,
        );
        const breaksSum =
          key === 'probability' &&
          value === undefined &&
          (await read(text).catch(String)).toString().includes('sum to');
        expect(accepted || breaksSum, text).toBe(isValid(JSON.parse(text)));
        verdicts.add(accepted);
      }
      node[key] = before;
      if (typeof before === 'object') await change(before as Record<string, unknown>);
    }
  };
  await change(original);
  expect(verdicts.size).toBe(2);
});

const items = (text: string) => `{"version":1,"items":[${text}]}`;

test.each([
  [
    items('{"id":"a","covers":[],"cots":2}'),
    'items[0].cots: "cots" is not a known key. Did you mean "cost"?',
  ],
  [items('{"id":"a","covers":[],"cost":-2}'), 'items[0].cost: -2 is negative'],
  [items('{"id":"a","covers":[],"cost":NaN}'), 'items[0].cost, line 1: not valid JSON: "NaN"'],
  [items('{"id":"a","covers":[],"cost":1,"cost":2}'), 'given twice'],
  [items('{"id":"a","covers":[]},{"id":"a","covers":[]}'), 'items[1]: items[0] has the id "a" too'],
  [
    items(
      '{"id":"a","outcomes":[{"probability":0.7,"covers":[]},{"probability":0.6,"covers":[]}]}',
    ),
    'items[0].outcomes: the probabilities sum to 1.3',
  ],
  [
    items('{"id":"a","independent":[{"element":"x","probability":0.5},{"element":"x"}]}'),
    'items[0]: "a" covers "x" with probability 1 here and 0.5',
  ],
  ['{"version":1,"items":[{"id":"a",\n"covers":["x', 'items[0].covers[0], line 2: the file ends'],
  ['{"groups":[],"version":2}', 'version: version 2 is later'],
  [`{"items":${'['.repeat(100_000)}`, 'items[0]: found a list'],
])('bad JSON is refused with its path (%#)', async (text, message) => {
  expect(await refusal(read(text))).toContain(message);
});

test('any number or list of ids means what it does to JSON.parse, or is refused as there', async () => {
  const anyText = (...units: string[]) =>
    fc.string({ unit: fc.constantFrom(...units), maxLength: 17 });
  const anyId = fc
    .oneof(anyText('a', 'b'), anyText('a', 'a', 'é', '\\t', '~'))
    .map((id) => `"${id}x"`);
  const anyCost = fc.oneof(
    anyText(...'0123456789.'),
    fc.double({ min: 0, max: 99, noNaN: true }).map((cost) => cost.toFixed(9)),
  );
  await fc.assert(
    fc.asyncProperty(
      anyCost,
      fc.uniqueArray(anyId),
      fc.constantFrom(',', ' ,\n'),
      async (cost, ids, comma) => {
        const item = (id: number) => `{"id":${id},"cost":${cost},"covers":[${ids.join(comma)}]}`;
        const text = `{"version":1,"items":[${item(1)},${item(2)}]}`;
        const expected = await Promise.resolve(text)
          .then((json) => JSON.parse(json).items[1])
          .catch(() => undefined);
        if (!expected) return void (await refusal(read(text)));
        const { model } = await read(text);
        const covers = Array.from(
          model.pairElements.slice(ids.length),
          (at) => model.elementIds[at],
        );
        expect({ id: 2, cost: model.costs[1], covers }).toEqual(expected);
      },
    ),
    { numRuns: 300 },
  );
});
