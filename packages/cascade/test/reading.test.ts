import { modelWithSureItem, plan } from '@subcover/engine';
import {
  readInstance,
  readObservations,
  writeInstance,
  type ReadInstanceOptions,
} from '@subcover/io';
import { elementChances, outcomeIfWorked, type CoverageModel } from '@subcover/model';
import { LimitError } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { asCascade } from '../src/as-cascade.js';
import { CASCADE_LIMITS, cascadeModel } from '../src/index.js';

const fileOf = (text: string, name: string = 'graph.txt') => ({
  name,
  bytes: new TextEncoder().encode(text),
});
const read = (text: string, options: ReadInstanceOptions = {}, name?: string) =>
  readInstance(fileOf(text, name), { family: 'cascade', ...options });
const chancesOf = (model: CoverageModel, item: number): number[] => [
  ...elementChances(model, item).values(),
];

describe('reading a cascade', () => {
  it('takes chances by in-degree, without self-loops and repeats', async () => {
    const { model, warnings } = await read('a c\na c\nb c\nc c\nd c\nc a\n', {
      edgeChances: 'in-degree',
    });
    expect(chancesOf(model, 0)).toEqual([1, 1 / 3]);
    expect(chancesOf(model, 1)).toEqual([1, 1]);
    expect(warnings).toEqual([]);
  });

  it('lays one chance for all on the edges once, and on no seed', async () => {
    const { model } = await read('a b 0.5\n', { elementProbability: 0.2 });
    expect(chancesOf(model, 0)).toEqual([1, 0.1]);
    expect(cascadeModel([['a', 'b', 0.5]], { elementProbability: 0.2 })).toEqual(model);
  });

  it('warns where the edges have no chances, or two', async () => {
    expect((await read('a b\n')).warnings.join()).toMatch(/for sure.*--edge-chances/);
    expect((await read('a b 0.5\n', { edgeChances: 'in-degree' })).warnings.join()).toMatch(
      /replaces/,
    );
  });

  it('reads back what was written', async () => {
    const model = cascadeModel(
      [
        ['a', 'b', 0.5],
        ['b', 'c'],
        ['c', 'a', 0.1],
      ],
      { itemProbability: 0.7, costs: { b: 2 }, weights: { c: 3 } },
    );
    const text = [...writeInstance(model)].join('');
    expect((await readInstance(fileOf(text, 'stored.json'))).model).toEqual(model);
  });

  it('never takes one hop for a whole outcome', async () => {
    const { model } = await read('a b\nb c\n');
    expect(outcomeIfWorked(model, 0)).toBeUndefined();
    expect(outcomeIfWorked(model, 2)).toEqual([2]);
    const sheet = fileOf('round,item,element\n1,a,a\n1,a,b\n1,a,c\n', 'seen.csv');
    expect((await readObservations(sheet, model)).warnings).toEqual([]);
  });

  it('refuses a chance outside 0 to 1, with its place', async () => {
    await expect(read('a b 0.5\nb c 1.5\n')).rejects.toThrow(/graph.txt, (row|line) 2.*1\.5/);
    expect(() =>
      cascadeModel([
        [1, 2],
        [2, 3, -0.1],
      ]),
    ).toThrow(/^edge 2: -0.1 is not a probability/);
  });

  it('refuses what is not a graph, and a sure item', async () => {
    await expect(read('item,element\na,x\n', {}, 'pairs.csv')).rejects.toThrow(
      /--family cascade needs a graph/,
    );
    await expect(async () => plan(modelWithSureItem(cascadeModel([[1, 2, 0.5]])))).rejects.toThrow(
      '--sure-item',
    );
  });

  it('refuses a graph past its limit', () => {
    const model = cascadeModel([[1, 2]]);
    const large = { ...model, pairElements: new Int32Array(CASCADE_LIMITS.edges + 3) };
    const reading = { name: 'large.txt', options: {}, note() {}, warn() {} };
    expect(() => asCascade(large, reading)).toThrow(LimitError);
  });
});
