import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readInstance, type ReadInstanceOptions } from '../src/index.js';
import { file, read, refusal, sketch, sketchOf } from './support.js';

const inPieces = (bytes: Uint8Array, size: number) => ({
  name: 'a.csv',
  chunks: () =>
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    ),
});
const BY_NUMBER = { itemColumn: '1', elementColumn: '2' };

test('any cell that another program quotes reads back, in pieces of any size', async () => {
  const anyCell = fc.string({ unit: fc.constantFrom(...'ab ",;\n#') });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(anyCell, anyCell), { minLength: 1 }),
      fc.boolean(),
      fc.integer({ min: 1, max: 40 }),
      async (cells, quotes, size) => {
        const rows = cells.map(([note, id], at) => [note, `i${at}`, `${id}z`]);
        const text = Papa.unparse([['note', 'item', 'element'], ...rows], { quotes });
        const { model } = await readInstance(inPieces(file(text).bytes, size));
        expect(sketch(model)).toEqual(rows.map(([, item, id]) => `${item} [${id.trim()}]`));
      },
    ),
  );
});

test('gzip may have several members and zeros after each, but nothing else', async () => {
  const member = (text: string, zeros: number) =>
    Buffer.concat([gzipSync(text), Buffer.alloc(zeros)]);
  const many = 'b,y\n'.repeat(40_000);
  const packed = Buffer.concat([
    member('item,element\na', 0),
    member('', 3),
    member(`,x\n${many}`, 500),
  ]);
  for (const size of [1, 7, 1e6]) {
    expect(sketch((await readInstance(inPieces(packed, size))).model)).toEqual(['a [x]', 'b [y]']);
  }
  for (const tail of [Buffer.from('c,z\n'), gzipSync('c,z\n').subarray(0, -2)]) {
    expect(await refusal(read(Buffer.concat([packed, tail])))).toContain('damaged or cut short');
  }
});

test.each<[string, string, ReadInstanceOptions]>([
  ['item,element\na,x;y\nb,z\n', '--split ";"', { split: ';' }],
  ['item,elements\na,"x, y"\nb,z\n', '--split ","', { split: ',' }],
  ['item,element\na,"[x, y]"\nb,[z]\nb,[]\n', '--split ","', { split: ',' }],
  ['item,element\na,"x\ny"\nb,z\n', '--split newline', { split: 'newline' }],
  [
    'item,element,killed\na,x,1\na,y,1\na,z,0\nb,z,1\n',
    '--flag-column "killed"',
    { flagColumn: 'killed' },
  ],
  ['item,element,n\na,x,4\na,y,12\nb,y,0\nb,z,1\n', '--flag-column "n"', { flagColumn: 'n' }],
  [
    'item,element,is\na,x,Killed\na,y,Killed\nb,y,Survived\nb,z,Killed\n',
    '--flag-column',
    { flagColumn: 'is' },
  ],
  [
    'item,element,is\na,x,FAIL\na,y,error\nb,y,pass\nb,z,fail\n',
    '--flag-column',
    { flagColumn: 'is', flagValues: 'fail,error' },
  ],
])('%j names the option that reads it rightly', async (text, named, options) => {
  expect((await read(text)).warnings.join()).toContain(named);
  const { model, warnings } = await read(text, options);
  expect([sketch(model), warnings]).toEqual([['a [x y]', 'b [z]'], []]);
});

test.each<[string, ReadInstanceOptions, string[]]>([
  [`item,element\na,"['x, 1', ""y's""]"\nb,[]\n`, {}, ["a [x, 1 y's]", 'b']],
  ['item,element\na,(x);y(2)\nb,(x);(y)\n', { split: ';' }, ['a [(x) y(2)]', 'b [(x) (y)]']],
  ['items,element\na;b,x\nb,y\n', { splitItems: ';' }, ['a [x]', 'b [x y]']],
  ['a,x\na,y\n', BY_NUMBER, ['a [x y]']],
  ['t1,ant\nt2,bee\n', BY_NUMBER, ['t1 [ant]', 't2 [bee]']],
  ['a,x,3\nb,y,4\n', { ...BY_NUMBER, costColumn: '3' }, ['a $3 [x]', 'b $4 [y]']],
  ['site,zone\nb,1\n', BY_NUMBER, ['b [1]']],
  ['1,2\n2,1\n', BY_NUMBER, ['1 [2]', '2 [1]']],
  ['a,x\nitem,element\n', { header: 'no' }, ['a [x]', 'item [element]']],
  ['a,1,1,0\nb,0,1,1\n', { format: 'matrix' }, ['a [1 2]', 'b [2 3]']],
  ['```csv\n1,8,\n7,2,\n```\n', { within: 4, transpose: true }, ['1 [1]', '2 [2]']],
  ['n,x,y\na,1,0\n', { format: 'matrix' }, ['a [x]']],
  ['0,1,0\n1,0,0\n', { format: 'matrix' }, ['1 [2]', '2 [1]']],
  ['1,8\n7,2\n1,8\n', { format: 'matrix', within: 4 }, ['1 [1]', '2 [2]', '3 [1]']],
  ['gene,a,b\nproB,1,1\nCosts,0,1\n', { transpose: true }, ['a [proB]', 'b [proB Costs]']],
  ['item,proB,x\na,1,0\nb,0,1\n', { format: 'matrix' }, ['a [proB]', 'b [x]']],
  ['"item" "element"\n"old mill" "x"\n', {}, ['old mill [x]']],
])('%j with %j is read rightly', async (text, options, meaning) => {
  expect(await sketchOf(text, options)).toEqual(meaning);
});

test.each<[string, ReadInstanceOptions, RegExp]>([
  ['ant,x\nbee,y\n', BY_NUMBER, /taken as the header.*--header no/],
  ['item,element\na,"1,2"\nb,"2,3"\n', {}, /looks like a list/],
  ['item,element\na;b,x\nb,y\n', {}, /--split-items ";"/],
  ['item,element\na,1 2\nb,3 4\n', {}, /--split space/],
  ['item,element,hits\na,x,7\na,y,3\n', {}, /"hits" was not used.*--weight-column/],
  ['a b\n#c d\n', { format: 'edges' }, /line 2: this was skipped as a comment.*--comments ""/],
  ['item,element\na,2.0\nb,2\n', {}, /"2.0" and "2" differ only/],
  ['item,element,probability (%)\na,x,0.8\nb,y,90\n', {}, /read as 0.8%.*If it means 80%/],
  ['gene1 gene2\na b\n', { format: 'edges' }, /--header yes/],
  ['3 2\n7 0 1\n8 2\n', { format: 'sets' }, /may give counts.*--format cost-sets/],
])('the doubt in %j is named', async (text, options, warning) => {
  expect((await read(text, options)).warnings).toEqual([expect.stringMatching(warning)]);
});

const BOTH_WAYS = ['1 [1 2]', '2 [2 1]'];
const ONE_WAY = ['1 [1 2]', '2 [2]'];

test.each<[string, ReadInstanceOptions, string[]]>([
  ['Source,Target,Type\n1,2,Undirected\n2,3,Directed\n', {}, ['1 [1 2]', '2 [2 1 3]', '3 [3]']],
  ['source,target,directed\n1,2,false\n', {}, BOTH_WAYS],
  ['Source,Target,Type\n1,2,Undirected\n', { directed: true }, ONE_WAY],
  ['# Undirected graph\n# FromNodeId\tToNodeId\n1\t2\n', {}, BOTH_WAYS],
  ['# this is not undirected\n1 2\n', { format: 'edges' }, ONE_WAY],
  ['# Directed graph, made from an undirected one\n1 2\n', { format: 'edges' }, ONE_WAY],
  ['% sym unweighted\n% 1 2 2\n1 2\n', {}, BOTH_WAYS],
  ['% asym positive\n1 2 5 1700000000\n', {}, ONE_WAY],
  ['% bip unweighted\n1 1\n1 2\n2 1\n', {}, ['1 [1 2]', '2 [1]']],
  ['2 1\n1 2\n', { format: 'edges' }, ONE_WAY],
  ['2 1\n1 2\n', { format: 'edges', header: 'no' }, ['2 [2 1]', '1 [1 2]']],
  ['2 2 1\n1 2 1.0\n', { format: 'edges' }, ONE_WAY],
  ['# a,"b\n1,2\n# c",d\n', { format: 'edges' }, ONE_WAY],
  ['source,target\na,#x\n#x,b\n# note,here\n', {}, ['a [a #x]', '#x [#x b]', 'b [b]']],
  ['source,target\n"#x",b\n', {}, ['#x [#x b]', 'b [b]']],
  ['id,source,target\n1,a,#x\n', {}, ['a [a #x]', '#x [#x]']],
  ['#x b\n', { format: 'edges', comments: '' }, ['#x [#x b]', 'b [b]']],
  ['a from\nfrom to\n', { format: 'edges' }, ['a [a from]', 'from [from to]', 'to [to]']],
])('the graph %j with %j is read rightly', async (text, options, meaning) => {
  expect(await sketchOf(text, options)).toEqual(meaning);
});

test('a side table may have more columns, and the option names its own', async () => {
  const pairs = 'item,element\na,north\nb,south\n';
  const weights = file('ID,NAME,AREA,POP\n1,south,0.7,100\n2,north,0.4,900\n');
  expect([...(await read(pairs, { weights, weightColumn: 'pop' })).model.weights]).toEqual([
    900, 100,
  ]);
  expect(await refusal(read(pairs, { weights }))).toContain('--weight-column');
  const costs = file('name,floor,note\na,3,x\nb,4,y\n');
  expect((await read(pairs, { costs })).warnings.join()).toContain(
    '"floor": this column was taken',
  );
  const sets = await read('x y\n', {
    format: 'sets',
    costs: file('n,size,price\n1,2,9\n'),
    costColumn: 'price',
  });
  expect(sketch(sets.model)).toEqual(['1 $9 [x y]']);
});
