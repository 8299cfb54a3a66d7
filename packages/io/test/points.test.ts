import { familyNamed, type RowsData } from '@subcover/families';
import { describe, expect, it } from 'vitest';
import {
  readInstance,
  writeInstance,
  type CoverageModel,
  type ReadInstanceOptions,
} from '../src/index.js';
import { file, read, refusal, sketch } from './support.js';

const POINTS = { format: 'points', similarity: 'euclidean' } as const;
const FACILITY = { family: 'facility-location' } as const;
const numbersOf = ({ family }: CoverageModel) => [...((family as RowsData).points?.values ?? [])];

async function valueOf(model: CoverageModel, ...ids: string[]): Promise<number> {
  const { objective } = await familyNamed(model.family?.name).instance(model);
  return objective.tracker().gain(ids.map((id) => model.elementIds.indexOf(id)));
}

describe('a table of points', () => {
  it('gives an item its cost, and each of its rows the same chance', async () => {
    const text = 'person,cost,x,y\nann,2,1,-2.5\nbob,3,1e2,0\nann,2,3,4\nbob,3,,\n';
    const { model, warnings } = await read(text, POINTS);
    expect(sketch(model)).toEqual(['ann $2 0.5[ann#1] 0.5[ann#2]', 'bob $3 0.5[bob]']);
    expect(model.elementIds).toEqual(['ann#1', 'bob', 'ann#2']);
    expect(numbersOf(model)).toEqual([1, -2.5, 100, 0, 3, 4]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['decimal commas', 'id;x;y\na;1,5;-2\nb;1,250;4\n', ['a', 'b'], [1.5, -2, 1.25, 4], undefined],
    ['three decimals', 'id,x,y\na,1.500,2\nb,1.250,4\n', ['a', 'b'], [1.5, 2, 1.25, 4], undefined],
    ["a data frame's index", ',0,1\n0,5,6\n1,7,8\n', ['0', '1'], [5, 6, 7, 8], undefined],
    ['no header and no ids', '0.5 6\n0.7 8\n', ['1', '2'], [0.5, 6, 0.7, 8], 'no column holds ids'],
    [
      'whole numbers and no ids',
      'p0,p1\n5,6\n7,8\n',
      ['1', '2'],
      [5, 6, 7, 8],
      'no column holds ids',
    ],
    ['numbered items', 'sensor,x,y\n11,5,6\n12,7,8\n', ['11', '12'], [5, 6, 7, 8], 'read as ids'],
    ['a column of words', 'id,x,kind\na,1,cat\nb,2,dog\n', ['a', 'b'], [1, 2], '"kind"'],
    [
      'a column of labels',
      'id,x,label\na,1,7\nb,2,9\n',
      ['a', 'b'],
      [1, 7, 2, 9],
      '--skip-columns',
    ],
  ])('may have %s', async (_, text, ids, numbers, warning) => {
    const { model, warnings } = await read(text, POINTS);
    expect([model.itemIds, numbersOf(model)]).toEqual([ids, numbers]);
    if (warning) expect(warnings.join()).toContain(warning);
    else expect(warnings).toEqual([]);
  });

  it('may be a log of runs', async () => {
    const text = 'run,id,x\n1,a,1\n1,b,\n2,a,2\n2,b,5\n';
    const { model } = await read(text, { ...POINTS, runs: 'together' });
    expect(sketch(model)).toEqual(['a 0.5[a#1] 0.5[a#2]', 'b 0.5[b]']);
    expect(model.log?.runIds).toEqual(['1', '2']);
  });

  it('may stand beside a log that names rows, or only says who answered', async () => {
    const options = {
      ...FACILITY,
      similarity: 'euclidean',
      points: file('id,x\nc,0\nb,1\na,4\n'),
    } as const;
    const named = await read('run,item,element\n1,a,a\n2,a,\n1,b,b\n2,b,c\n', options);
    expect(sketch(named.model)).toEqual(['a 0.5[a]', 'b 0.5[b] 0.5[c]']);
    const bare = await read('run,item,up\n1,a,1\n2,a,0\n1,b,1\n2,b,1\n', {
      ...options,
      coversWhen: 'up=1',
    });
    expect(sketch(bare.model)).toEqual(['a 0.5[a]', 'b [b]']);
    expect(numbersOf(bare.model)).toEqual([0, 1, 4]);
  });
});

describe('a matrix of similarities', () => {
  it('is read by its ids, whatever the order of its columns', async () => {
    const { model, warnings } = await read(',b,a\na,0.25,1\nb,1,0.5\n', FACILITY);
    expect([await valueOf(model, 'a'), await valueOf(model, 'b'), warnings]).toEqual([
      1.25,
      1.5,
      [],
    ]);
  });

  it('may serve other things than its rows, with weights, either way round', async () => {
    const options = {
      ...FACILITY,
      format: 'matrix',
      weights: file('element,weight\nu,10\nv,1\nw,1\n'),
    };
    const plain = await read('site,cost,u,v,w\na,4,3,0,1\nb,5,2,7,0\n', options);
    const turned = await read('site,a,b\ncost,4,5\nu,3,2\nv,0,7\nw,1,0\n', {
      ...options,
      transpose: true,
    });
    for (const { model } of [plain, turned]) {
      expect([await valueOf(model, 'b'), await valueOf(model, 'a', 'b')]).toEqual([27, 38]);
      expect([...model.costs]).toEqual([4, 5]);
    }
  });

  it('may be a triangle, in which a negative number counts as 0', async () => {
    const { model, warnings } = await read(',a,b,c\na,1,,\nb,0.5,1,\nc,-0.5,0.25,1\n', FACILITY);
    expect(await valueOf(model, 'a')).toBe(1.5);
    expect(warnings.join()).toMatch(/across the diagonal.*negative/);
  });
});

const GUIDES = 'item,element\ng,a\ng,b\nh,c\nh,d\n';
const groups = (text: string, groupTarget?: string): ReadInstanceOptions => ({
  elements: file(text, 'years.csv'),
  groupColumn: 'year',
  groupTarget,
});
const YEARS = 'place,year,name\nx,2029,a\nx,2029,b\nx,2029,e\ny,2030,c\n';

it('counts an element that nothing covers towards its group, and warns of one in no group', async () => {
  const { model, warnings } = await read(GUIDES, groups(YEARS, '50%'));
  expect([await valueOf(model, 'a'), await valueOf(model, 'a', 'b', 'c')]).toEqual([0.5, 2]);
  expect(warnings.join()).toMatch(/no item covers 1 element here: "e".*no group to 1 element.*"d"/);
});

it.each<[string, ReadInstanceOptions]>([
  ['id,x,y\na,1,2\na,2,-1\nb,0,3\n', { format: 'points', similarity: 'rbf', neighbours: 2 }],
  ['id,x,y\na,1,2\nb,0,3\n', { family: 'feature-based', concave: 'log', itemProbability: 0.5 }],
  [',a,b\na,2,-1\nb,-1,3\n', { family: 'log-det', noise: 0.5 }],
  [GUIDES, groups(YEARS, '50%')],
])('an instance file holds %j whole', async (text, options) => {
  const { model } = await read(text, options);
  const stored = await readInstance(file([...writeInstance(model)].join(''), 'stored.json'));
  expect(stored.model).toEqual(model);
});

const MANY = `id,x\n${Array.from({ length: 30_001 }, (_, at) => `p${at},${at + 1}`).join('\n')}`;

it.each<[string, string, ReadInstanceOptions]>([
  ['row 3, column "y": "n/k" is not a number', 'id,x,y\na,1,2\nb,3,n/k\n', POINTS],
  ['row 3, column "y": there is no number here', 'id,x,y\na,1,2\nb,3,\n', POINTS],
  ['row 3: every number of "b" is 0', 'id,x,y\na,1,2\nb,0,0\n', { similarity: 'cosine' }],
  ['row 2, column "y": -2 is negative', 'id,x,y\na,1,-2\n', { family: 'feature-based' }],
  ["row 3: the item's rows exclude each other", 'id,probability,x\na,0.8,1\na,0.8,2\n', POINTS],
  ['--neighbours 1333', MANY, POINTS],
  [
    'a matrix holds the similarities themselves',
    ',a\na,1\n',
    { ...FACILITY, format: 'matrix', similarity: 'rbf' },
  ],
  [
    'row 3, column "a": this is 0.2, and the other way round it is 0.5',
    ',a,b\na,1,0.5\nb,0.2,1\n',
    { family: 'log-det' },
  ],
  ['row 3: "b" is more like the rows above it', ',a,b\na,1,2\nb,2,1\n', { family: 'log-det' }],
  ['needs numbers for each row', GUIDES, { family: 'log-det' }],
  ['more than coverage can use', 'id,x\na,1\n', { format: 'points', family: 'coverage' }],
  [
    'row 2, column "year": the group "2029" needs 3 of its 3, and all items together cover 2. Lower --group-target to 66.6%',
    GUIDES,
    groups(YEARS, '95%'),
  ],
  ['For a share, write 95%', GUIDES, groups(YEARS, '0.95')],
  ['none of its columns names any element', GUIDES, groups('name,year\nq,1\n')],
  ['give --elements', GUIDES, { groupTarget: '90%' }],
])('a refusal says: %s', async (message, text, options) => {
  expect(await refusal(read(text, options))).toContain(message);
});
