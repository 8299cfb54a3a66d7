import { randomSource } from '@subcover/distributions';
import { familyNamed } from '@subcover/families';
import { checkFamily } from '@subcover/functions';
import { describe, expect, it } from 'vitest';
import { readObservations, writeInstance, type CoverageModel } from '../src/index.js';
import { file, folder, read, sketch } from './support.js';

const COLUMNS = { amountColumn: 'tonnes', demandColumn: 'need' };
const TABLE =
  'item,element,tonnes,need\na,oats,1.5,6\na,rye,4,8\nb,oats,9,6\nc,rye,5,8\nc,oats,0,6\n';
const LOG =
  'item,run,element,tonnes,need\na,1,oats,1,4\na,2,oats,3,4\nb,1,oats,2,4\nb,2,oats,2,4\nb,2,rye,1,1\n';

const instanceOf = (model: CoverageModel) => familyNamed('amounts').instance(model);

/** The value once each of these items has covered these elements. */
async function valueOf(model: CoverageModel, ...tries: [string, ...string[]][]): Promise<number> {
  const seen = (await instanceOf(model)).objective.tracker();
  for (const [item, ...elements] of tries)
    seen.add(
      elements.map((id) => model.elementIds.indexOf(id)),
      model.itemIds.indexOf(item),
    );
  return seen.value;
}

const rewritten = async (model: CoverageModel) =>
  (await read([...writeInstance(model)].join(''))).model;

describe('a table of amounts', () => {
  it('counts each demand as a share of itself, and each item once', async () => {
    const { model, warnings } = await read(TABLE, COLUMNS);
    expect([sketch(model), warnings]).toEqual([['a [oats rye]', 'b [oats]', 'c [rye]'], []]);
    expect(await valueOf(model, ['a', 'rye', 'oats'])).toBe(0.75);
    expect(await valueOf(model, ['a', 'rye'], ['a', 'rye'], ['b', 'oats'])).toBe(1.5);
  });

  it('adds up rows that repeat a pair, and says so', async () => {
    const { model, warnings } = await read(`${TABLE}a,oats,3,6\n`, COLUMNS);
    expect(await valueOf(model, ['a', 'oats'])).toBe(0.75);
    expect(warnings).toEqual([expect.stringMatching(/row 7: .*added up/)]);
  });

  it('takes a share of all that there is, from a matrix too', async () => {
    const { model } = await read('item,oats,rye\na,1.5,4\nb,8.5,\nc,0,12\n', {
      family: 'amounts',
      demandShare: 0.5,
    });
    expect(await valueOf(model, ['a', 'oats', 'rye'])).toBeCloseTo(1.5 / 5 + 4 / 8, 12);
  });

  it.each([
    [TABLE.replace('1.5', '-2'), COLUMNS, /row 2, column "tonnes": -2 is negative/],
    [TABLE.replace('1.5', 'lots'), COLUMNS, /row 2, column "tonnes": "lots" is not a number/],
    [
      TABLE.replaceAll(',8', ',9.5'),
      { ...COLUMNS, attempts: 5 },
      /row 3, .*"rye" needs 9.5.* bring 9\. .*--lower-demands/,
    ],
    [TABLE, { amountColumn: 'tonnes' }, /"oats".*--demand-column.*--demand-share/],
    [TABLE, { ...COLUMNS, family: 'coverage' }, /--amount-column: it is for amounts/],
  ])('refuses bad input, case %#', async (text, options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('lowers a demand that cannot be met, if asked', async () => {
    const { model, warnings } = await read(TABLE.replaceAll(',8', ',20'), {
      ...COLUMNS,
      lowerDemands: true,
    });
    expect(await valueOf(model, ['a', 'rye'], ['c', 'rye'])).toBe(1);
    expect(warnings).toEqual([expect.stringContaining('"rye" needs 20')]);
  });

  it.each([
    [TABLE, { itemProbability: 0.6 }],
    [TABLE, { elementProbability: 0.6 }],
    [LOG, {}],
  ])('conforms, and is stored whole, case %#', async (text, options) => {
    const { model } = await read(text, { ...COLUMNS, ...options });
    checkFamily(await instanceOf(model), { randomSource, runs: 10 });
    expect([...writeInstance(await rewritten(model))]).toEqual([...writeInstance(model)]);
    expect(await valueOf(await rewritten(model), ['b', ...model.elementIds])).toBe(
      await valueOf(model, ['b', ...model.elementIds]),
    );
  });
});

describe('a log of amounts', () => {
  it('has an element for each amount that varies', async () => {
    const { model } = await read(LOG, COLUMNS);
    expect(sketch(model)[0]).toBe('a 0.5[oats: 1] 0.5[oats: 3]');
    expect(await valueOf(model, ['a', 'oats: 1'], ['a', 'oats: 3'])).toBe(0.75);
  });

  it.each([
    ['oats: 3.0', ['oats: 3'], undefined],
    ['oats: 2.7', ['oats: 2'], 'counts as 2'],
    ['oats', [], 'Give the amount'],
  ])('takes the result %s', async (cell, ids, doubt) => {
    const { model } = await read(LOG, COLUMNS);
    const { rounds, warnings } = await readObservations(
      file(`round,item,element\n1,a,${cell}\n`),
      model,
    );
    expect(rounds[0][0].outcome.map((at) => model.elementIds[at])).toEqual(ids);
    expect(warnings.slice(0, 1)).toEqual(doubt ? [expect.stringContaining(doubt)] : []);
  });
});

describe('a Marxan folder', () => {
  const FILES = {
    'pu.dat': 'id\tstatus\tcost\n1\t2\t5\n2\t3\t1\n100000\t1\t2\n4\t0\t3\n',
    'spec.dat': 'id,name,prop,target\n7,owl,0.25,0\n8,newt,0,3\n',
    'puvspr.dat': 'pu species amount\n1 7 2\n2 7 10\n1e+05 7 4\n4 8 6\n',
  };
  const renamed = (settings: string) => ({
    'input.dat': `Notes\r\nINPUTDIR C:\\reserve\\data\r\nPUNAME units.csv\r\nSPECNAME spec.dat\r\n${settings}`,
    'data/Units.csv': FILES['pu.dat'],
    'data/spec.dat': FILES['spec.dat'],
    'data/puvspr.dat': FILES['puvspr.dat'],
  });

  it.each([FILES, renamed('BLM 0\r\n')])(
    'is read with or without input.dat, case %#',
    async (files) => {
      const { model: first, warnings } = await folder(files, { itemProbability: 0.5 });
      for (const model of [first, await rewritten(first)]) {
        expect(sketch(model)).toEqual([
          '1 $5 [owl]',
          '2 0.5[owl]',
          '100000 $2 0.5[owl]',
          '4 $3 0.5[newt]',
        ]);
        // A quarter of 16, the locked-out unit's 10 among them.
        expect(await valueOf(model, ['1', 'owl'], ['4', 'newt'])).toBe(1.5);
        const { required, items } = await instanceOf(model);
        expect([required, items.at(1)?.attempts]).toEqual([[0], 0]);
      }
      expect(warnings).toEqual([]);
    },
  );

  it('warns that boundaries are left out, if it asks for them', async () => {
    const { warnings } = await folder(renamed('BLM 1.0E-0002\r\n'));
    expect(warnings).toEqual([expect.stringContaining('Boundary length is not modelled')]);
  });

  it.each([
    [
      { 'puvspr.dat': 'species,pu,amount\n7,9,1\n' },
      /puvspr.dat, row 2, column "pu": there is no unit "9"/,
    ],
    [{ 'pu.dat': 'id,cost,status\n1,1,4\n' }, /pu.dat, row 2, column "status": 4 is no status/],
    [
      { 'spec.dat': 'id,prop\n7,0.5\n8,0.5\n' },
      /spec.dat, row 2.* needs 8, .*not locked out together bring 6/,
    ],
    [{ 'input.dat': 'PUNAME cells.dat\n' }, /input.dat, PUNAME: there is no "cells.dat"/],
  ])('refuses bad input, case %#', async (changes, message) => {
    await expect(folder({ ...FILES, ...changes })).rejects.toThrow(message);
  });
});
