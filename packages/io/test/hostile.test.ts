import { gzipSync } from 'node:zlib';
import { InputError, LimitError } from '@subcover/types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  modelInstance,
  printable,
  readInstance,
  readObservations,
  writeInstance,
  type ReadInstanceOptions,
} from '../src/index.js';
import { file, fixture, read, refusal } from './support.js';
import { formatted, workbookParts, zipped } from './workbook.js';

const { model } = await readInstance(fixture('instance-v1.json'));
const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const PIECES = [
  '',
  ',',
  ';',
  '\t',
  ' ',
  '\n',
  '\r',
  '"',
  '\\',
  '{',
  '}',
  '[',
  ']',
  ':',
  '-',
  '%',
  '#',
  '0',
  '1',
  '.',
  '1e999',
  '99999999999',
  'NaN',
  '__proto__',
  '\u001b',
  'cost',
  'item',
  'é',
];
const anyPiece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...PIECES).map((piece) => file(piece).bytes) },
  { weight: 1, arbitrary: fc.uint8Array({ maxLength: 2 }) },
);

const damaged = (sample: string | Uint8Array) => {
  const { bytes } = file(sample);
  const anyEdit = fc.tuple(
    fc.noBias(fc.nat(bytes.length)),
    fc.constantFrom(0, 0, 1, 1, 2, 5, 1e6),
    anyPiece,
  );
  return fc
    .array(anyEdit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (now, [at, cut, piece]) =>
          Buffer.concat([now.subarray(0, at), piece, now.subarray(at + cut)]),
        bytes,
      ),
    );
};

/** Whatever comes of the work, it is a result or our own error, and its words are safe to print. */
async function expectOrderly(work: () => Promise<readonly string[]>) {
  const said = await work().catch((error: unknown) => {
    if (error instanceof InputError) return [error.message];
    throw error;
  });
  expect(said.map(printable)).toEqual(said);
}

test.each<[string, string | Uint8Array, ReadInstanceOptions]>([
  ['JSON', fixture('instance-v1.json').bytes, {}],
  ['XLSX', fixture('sensors.xlsx').bytes, {}],
  ['gzip', gzipSync('item,element\na,x\n'), {}],
  ['run log', 'item,run,element,probability,cost\na,1,x,0.5,2\n"a",2,,,2\nb,1,y,50%,"1,5"\n', {}],
  [
    'distances',
    'from,to,distance,people\na,x,1,4\nb,x,9,4\n',
    { within: 5, weightColumn: 'people' },
  ],
  ['matrix', ',cost,x,y\na,2,1,0.5\nb,3,,x\n', { format: 'matrix' }],
  ['transposed matrix', ',a,b\ncost,2,3\nx,1,0\ny,0,1\n', { transpose: true }],
  ['edges', 'source target p\n1 2 0.5\n2 3 1\n', { format: 'edges', undirected: true }],
  ['sets', '1 2 3\n2 4\n', { format: 'sets' }],
  ['orlib', '2 5\n1 2 3 4 5\n2 1 2\n3 3 4 5\n', {}],
  ['rail', '3 2\n1 2 1 2\n2 2 2 3\n', { format: 'rail' }],
  ['LCOV', 'TN:a\nSF:a.js\nDA:1,1\nBRDA:1,0,0,1\nend_of_record\n'.repeat(2), {}],
  ['list', 'item,element,hit\na,"[\'x\', y]",1\nb,z,0\n', { split: ',', flagColumn: 'hit' }],
  ['headless', 'a,x,2\na,y,2\n', { itemColumn: '1', elementColumn: '2', costColumn: '3' }],
  ['bare matrix', '1,8,9\n7,2,9\n', { format: 'matrix', within: 4 }],
  ['KONECT', '% sym unweighted\n3 2\n1 2\n#x 2\n2 3\n', {}],
  ['Gephi', 'Source,Target,Type\n"#a",b,Undirected\n', {}],
  ['cost-first', '3 2\n70 0 1\n80 2\n', { format: 'cost-sets' }],
  ['GMT', 'a\tna\tx\ty\nb\t\tz\n', { format: 'gmt' }],
  [
    'sparse Matrix Market',
    '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.5\n3 1 1\n',
    {},
  ],
  ['dense Matrix Market', '%%MatrixMarket matrix array integer general\n2 1\n1\n0\n', {}],
  ['JSON lists', '{"a":["x",1],"b":[]}', {}],
  [
    'JSON log',
    '{"log":{"kind":"together","runs":[1,2]},"items":[{"id":"a","attempts":2,"outcomes":[{"runs":[1],"covers":["x"]},{"runs":[2],"covers":[]}]}]}',
    {},
  ],
  ['coverage.py', '{"files":{"m.py":{"missing_lines":[2],"contexts":{"1":["a|run",""]}}}}', {}],
  [
    'SimpleCov',
    '{"a":{"coverage":{"m.rb":{"lines":[1,null,0],"branches":{"[:if, 0, 1, 0]":{"[:then, 1, 1, 2]":1}}}}}}',
    {},
  ],
  [
    'PIT',
    '<mutations><mutation status="KILLED"><mutatedClass>a.B</mutatedClass><lineNumber>3</lineNumber><killingTests>s|t[1]</killingTests></mutation></mutations>',
    {},
  ],
  [
    'Stryker',
    '{"files":{"m":{"mutants":[{"id":"1","status":"Killed","killedBy":["0"]}]}},"testFiles":{"t":{"tests":[{"id":"0","name":"a"}]}}}',
    {},
  ],
])('a damaged %s file gives a sound model or our own error', async (_, sample, options) => {
  await fc.assert(
    fc.asyncProperty(damaged(sample), (bytes) =>
      expectOrderly(async () => {
        const { model: result, notes, warnings } = await read(bytes, options);
        const { objective, items } = await Promise.resolve(result)
          .then(modelInstance)
          .catch((error) => expect.fail(String(error)));
        expect(objective.shortcuts!(items)).toBeDefined();
        const again = await read([...writeInstance(result)].join('')).catch((error) =>
          expect.fail(String(error)),
        );
        expect(again.model.pairElements).toEqual(result.pairElements);
        return [...notes, ...warnings];
      }),
    ),
    { numRuns: RUNS },
  );
});

const SHEET = 'xl/worksheets/sheet1.xml';
const PARTS = workbookParts([
  {
    rows: [
      ['item', 'element', 'cost'],
      ['a', formatted(0.5, 'h:mm:ss'), { xml: '><f>1</f><v>1</v></c>' }],
    ],
    after: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>',
  },
]);
const observe = (bytes: Uint8Array) => readObservations(file(bytes), model);
const inFolder = (bytes: Uint8Array) =>
  readInstance({ name: 'reports', files: [file(bytes, 'a')] });

test.each<
  [string, string | Uint8Array, (bytes: Uint8Array) => Promise<{ warnings: readonly string[] }>]
>([
  ['observations', fixture('observations-v1.json').bytes, observe],
  ['sheets', fixture('observations-v1.csv').bytes, observe],
  [
    'side tables',
    'item,cost\nmast,2\ndrone,3\n',
    (bytes) => readInstance(fixture('instance-v1.json'), { costs: file(bytes) }),
  ],
  ['Istanbul reports', '{"a":{"statementMap":{"0":{"start":{"line":1}}},"s":{"0":1}}}', inFolder],
  [
    'Cobertura reports',
    '<coverage><class filename="m"><line number="1" hits="1"/></class></coverage>',
    inFolder,
  ],
  [
    'JaCoCo reports',
    '<report><package name="p"><sourcefile name="A.java"><line nr="1" ci="2" mb="1" cb="1"/></sourcefile></package></report>',
    inFolder,
  ],
  [
    'V8 reports',
    '{"result":[{"scriptId":"1","url":"file:///a%20b.js","functions":[{"ranges":[{"startOffset":0,"endOffset":9,"count":1},{"startOffset":2,"endOffset":5,"count":0}]}]}]}',
    inFolder,
  ],
  ['Go profiles', 'mode: set\nm/a.go:1.2,3.4 1 1\n', inFolder],
  [
    'JUnit reports',
    '<testsuite name="s"><testcase classname="c" name="mast" time="1.5"/></testsuite>',
    (bytes) => readInstance(fixture('instance-v1.json'), { costs: file(bytes) }),
  ],
  [
    'reports of builds',
    '<testsuite name="pytest" timestamp="2030-01-02T03:04:05"><testcase classname="m.C" name="a" time="1"><error/></testcase></testsuite>',
    (bytes) => readInstance({ name: 'builds', files: [file(bytes, '1'), file(bytes, '2')] }),
  ],
  [
    'sheets to tick',
    'round,item,attempt,tried,element,tick,may cover\n1,drone,1,yes,,x,dock\n1,drone,1,,9 AM,,gate\n',
    observe,
  ],
  ['sheets of one column', 'round,item,worked;\n"1,mast,";yes\n', observe],
  [
    'worksheets',
    PARTS[SHEET],
    (bytes) => read(zipped({ ...PARTS, [SHEET]: Buffer.from(bytes).toString() })),
  ],
  ['afl-showmap reports', '000001:1\n000002:4\n', inFolder],
])('damaged %s give a result or our own error', async (_, sample, reader) => {
  await fc.assert(
    fc.asyncProperty(damaged(sample), (bytes) =>
      expectOrderly(async () => (await reader(bytes)).warnings),
    ),
    { numRuns: RUNS },
  );
});

test('sizes past the limits are refused on their word alone', async () => {
  await expect(read('5 1000000000\n', { format: 'orlib' })).rejects.toThrow(LimitError);
  await expect(read('1000000000 1\n1 1 1', { format: 'rail' })).rejects.toThrow(LimitError);
  await expect(
    readInstance({ name: 'huge', size: 3e9, chunks: () => expect.fail('it was read') }),
  ).rejects.toThrow(LimitError);
  await expect(read(`item,element\n${'a'.repeat(10_001)},x\n`)).rejects.toThrow(LimitError);
});

test('gzip that is cut short or fails its checksum is refused', async () => {
  const packed = gzipSync('item,element\na,x\n');
  expect(await refusal(read(packed.subarray(0, -10)))).toContain('damaged or cut short');
  packed[packed.length - 6] ^= 1;
  expect(await refusal(read(packed))).toContain('damaged or cut short');
});
