import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readHeaders, readInstance, type ReadInstanceOptions } from '../src/index.js';
import { file, fixture, read, refusal, sketch, sketchOf } from './support.js';

const CLEAN =
  'item,element,probability,cost\ncafé,007,0.5,1250.5\ncafé,gate,0.25,1250.5\nmast,gate,1,3000\n';
const MEANING = ['café $1250.5 [007@0.5 gate@0.25]', 'mast $3000 [gate]'];
const eachLine = (change: (line: string, at: number) => string) =>
  CLEAN.trim().split('\n').map(change).join('\n');

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252 with euro signs': Buffer.from(CLEAN.replace('3000', '\x803000'), 'latin1'),
    'composed and decomposed accents': CLEAN.replace('é', 'e\u0301'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'bare CR': CLEAN.replaceAll('\n', '\r'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('3000', '3.000'),
    'a sep= line': `sep=~\n${CLEAN.replaceAll(',', '~')}`,
    'a title': `Sensors, by site\nExported today\n\n${CLEAN}`,
    'empty rows and columns': eachLine((line) => `,${line},,\n,,,`),
    'headers in any case and order': eachLine((line, at) =>
      (at ? line : line.toUpperCase()).split(',').reverse().join(),
    ),
    'stray spaces and quotes': eachLine((line) => ` ${line.replace(/,([^,]+)/g, ' , "$1"')}`),
    'an index and an extra column': eachLine((line, at) => `${at || ''},${line},note`),
    'currency and percent signs': CLEAN.replaceAll('1250.5', '"$1,250.50"')
      .replace('3000', '3 000 zł')
      .replace('0.25', '25%'),
    'a repeated header and a total': `${CLEAN}${CLEAN}Total,,,4250.5\n`,
    'a DOS end-of-file mark': `${CLEAN}\x1a`,
    gzip: gzipSync(CLEAN),
    'gzip in two members': Buffer.concat([gzipSync(CLEAN.slice(0, 40)), gzipSync(CLEAN.slice(40))]),
  }),
)('a table with %s gives the clean result', async (_, content) => {
  expect(await sketchOf(content)).toEqual(MEANING);
});

test('a quoted cell, a CRLF and a character may each straddle two pieces of a file', async () => {
  const { bytes } = file('item,element\r\n"é ""1"",\r\n2",x\r\n𝒳,"y"\r\n');
  const { model } = await readInstance({
    name: 'a.csv',
    chunks: () => Array.from(bytes, (byte) => Uint8Array.of(byte)),
  });
  expect(sketch(model)).toEqual(['é "1",\n2 [x]', '𝒳 [y]']);
});

test('a workbook is read from the sheet that has the headers', async () => {
  const { model, warnings } = await readInstance(fixture('sensors.xlsx'));
  expect(sketch(model)).toEqual(['café $1.234 [007@0.5 gate@0.25]', 'mast $3000 [gate]']);
  expect(warnings).toEqual([expect.stringContaining('only "Sensors" was read')]);
  expect(await refusal(readInstance(fixture('sensors.xlsx'), { sheet: 'Costs' }))).toContain(
    '--sheet',
  );
});

test('1,234 is settled by other numbers or by the option, and never in silence', async () => {
  const table = (other: string) => `item;element;cost\na;x;1,234\nb;y;${other}\n`;
  expect(await refusal(read(table('2')))).toContain(
    'row 2, column "cost": "1,234" may be 1234 or 1.234. Give --decimal',
  );
  expect((await sketchOf(table('2'), { decimal: '.' }))[0]).toBe('a $1234 [x]');
  expect((await sketchOf(table('2,5')))[0]).toBe('a $1.234 [x]');
  expect((await sketchOf(table('2.5')))[0]).toBe('a $1234 [x]');
  expect((await read(table('2.5'))).notes.join()).toContain('was read as 1234');
});

test('runs are equally likely outcomes, and equal runs are merged', async () => {
  const log = 'item,run,element\na,1,x\nb,1,y\na,1,y\na,2,y\na,2,x\na,3,\na,4,z\nb,2,y\n';
  expect(await sketchOf(log)).toEqual(['a 0.5[x y] 0.25[z]', 'b [y]']);
});

test('a demand column counts only when it is named, as a weight or as a demand', async () => {
  const text = 'distance,site,tract,demand\n10,s1,01,2\n11,s1,02,7\n3,s2,02,7\n';
  const plain = await read(text, { within: 10 });
  expect(sketch(plain.model)).toEqual(['s1 [01]', 's2 [02]']);
  expect([...plain.model.weights, ...plain.model.demands]).toEqual([1, 1, 1, 1]);
  expect(plain.warnings).toEqual([
    expect.stringContaining('"site" as the item'),
    expect.stringContaining('--weight-column'),
  ]);
  expect(plain.table?.columns).toEqual({ item: 'site', element: 'tract', distance: 'distance' });
  expect([...(await read(text, { within: 10, weightColumn: 'demand' })).model.weights]).toEqual([
    2, 7,
  ]);
  expect([...(await read(text, { within: 10, demandColumn: 'demand' })).model.demands]).toEqual([
    2, 7,
  ]);
  expect(await readHeaders(file(text))).toEqual(['distance', 'site', 'tract', 'demand']);
});

test.each<[string, ReadInstanceOptions]>([
  ['item,cost,x,y,z\na,2,1,0,0.5\nb,3,0,1,0\n', {}],
  ['Maszyna;Cena;x;y;z\na;2;x;;50%\nb;3;no;YES;-\n', { format: 'matrix', costColumn: 'cena' }],
  [',name,x,y,z,cost,notes\n0,a,1.0,0.0,0.5,2,new\n1,b,0.0,1.0,0.0,3,\n', {}],
  ['Sensors,,\n,a,b\ncost,2,3\nx,1,\ny,,1\nz,.5,\n', { transpose: true }],
])('a matrix reads the same however it is laid out (%#)', async (text, options) => {
  expect(await sketchOf(text, options)).toEqual(['a $2 [x z@0.5]', 'b $3 [y]']);
});

test('a matrix may hold distances, or have no labels', async () => {
  expect(await sketchOf(',x,y\na,5,12\nb,,3\n', { within: 5 })).toEqual(['a [x]', 'b [y]']);
  expect(await sketchOf('1 0 1\n0 1 0\n1 1 0\n', { format: 'matrix' })).toEqual([
    '1 [1 3]',
    '2 [2]',
    '3 [1 2]',
  ]);
});

test('side tables replace costs and weights, with or without a header', async () => {
  const { model, warnings } = await read(CLEAN, {
    costs: file('Price;Sensor\n2,5;mast\n1;mats\n'),
    weights: file('007,4\ngate,6\n'),
  });
  expect([[...model.costs], [...model.weights]]).toEqual([
    [1250.5, 2.5],
    [4, 6],
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('Did you mean "mast"?'),
    expect.stringContaining('"café" has no cost'),
  ]);
});

test.each([
  [',x,y\na,1,0\nb,0,1\n', '--transpose'],
  ['item,element\nMast,x\nmast,y\n', '"Mast" and "mast" differ only'],
  ['item,element,probabilty\na,x,0.5\n', '--probability-column'],
  ['item,element,probability\na,x,\n', 'the probability is 1'],
])('what was assumed is said (%#)', async (text, warning) => {
  expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each<[string, string, ReadInstanceOptions?]>([
  [
    CLEAN.replace('0.25', '85'),
    'data.csv, row 3, column "probability": 85 is above 1. For a percentage, write 85%.',
  ],
  [CLEAN.replace('3000', 'NaN'), 'row 4, column "cost": "NaN" is not a number'],
  [CLEAN.replace('3000', '-$3'), 'is negative'],
  [`${CLEAN}mast,yard,1,5\n`, 'row 5, column "cost": "mast" has the cost 5 here and 3000 in row 4'],
  [
    `${CLEAN}café,007,0.6,\n`,
    'row 5, column "probability": "café" covers "007" with probability 0.6 here and 0.5',
  ],
  [`${CLEAN}mast,yard,0,5,3000\n`, 'row 5: there are 5 cells under 4 headers'],
  [`${CLEAN}mast,ya`, 'row 5: the file ends'],
  [`${CLEAN}mast,"ya\n`, 'row 5: a quote opens here'],
  ['sensor,zone\na,x\n', '--item-column and --element-column'],
  [CLEAN, 'Did you mean "cost"?', { costColumn: 'cots' }],
  [CLEAN, '--undirected is for edges', { undirected: true, format: 'table' }],
  ['item,x,y\na,1,0\na,0,1\n', 'the item "a" comes twice'],
  ['element,a,b\nx,1,0\ny,0,1\n', 'give --transpose'],
  [',a,b\ncost,1,1\nx,1,0\n', 'row 2: this looks like a row of costs'],
  ['item,x,y\na,yse,0\nb,,1\n', 'row 2, column "x"', { format: 'matrix' }],
  ['item,price,x,y\na,20,1,0\n', '--cost-column'],
])('a bad table is refused with its place and a fix (%#)', async (text, message, options) => {
  expect(await refusal(read(text, options))).toContain(message);
});
