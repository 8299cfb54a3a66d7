import { randomSource } from '@subcover/distributions';
import { ModelBuilder, type CoverageModel, type FamilyReading } from '@subcover/model';
import { familyNamed, type FamilyOptions } from '../src/index.js';

/** For each item, its ways to turn out: a chance, and the rows that it then brings. */
export type Turns = [chance: number, ...rows: number[]][][];

export const TURNS: Record<string, Turns> = {
  sure: [0, 1, 2, 3, 4, 5, 6].map((row) => [[1, row]]),
  unreliable: [0, 1, 2, 3, 4, 5, 6].map((row) => [[row % 3 === 0 ? 1 : 0.3 + row / 10, row]]),
  'one of several rows': [
    [
      [0.5, 0],
      [0.5, 1],
    ],
    [
      [0.2, 2],
      [0.3, 3],
      [0.4, 4],
    ],
    [[1, 5]],
    [[0.6, 6]],
  ],
  'shared rows': [
    [[1, 0, 1]],
    [
      [0.5, 1, 2, 3],
      [0.5, 4],
    ],
    [[0.7, 4]],
    [[0.4, 5, 6]],
    [[1, 0]],
  ],
};

export function pointsOf(seed: number, count = 7, width = 3, least = -1): number[][] {
  const random = randomSource(seed).stream(0);
  const number = () => (random() < 0.25 ? 0 : least + (1 - least) * random());
  return Array.from({ length: count }, () => [
    0.1 + random(),
    ...Array.from({ length: width - 1 }, number),
  ]);
}

export async function instanceOf(
  name: string,
  stored: object,
  turns: Turns,
  { weights, ...options }: FamilyOptions & { weights?: number[] } = {},
) {
  const builder = new ModelBuilder();
  const count = 1 + Math.max(...turns.flat().flatMap(([, ...rows]) => rows));
  for (let row = 0; row < count; row++)
    builder.setWeight(builder.element(`${row}`), weights?.[row] ?? 1);
  turns.forEach((own, at) => {
    const item = builder.item(`i${at}`);
    for (const [chance, ...rows] of own) {
      const branch = builder.branch(item, chance);
      for (const row of rows) builder.cover(branch, row);
    }
  });
  const read = { ...builder.build(), family: { name, stored } } as CoverageModel;
  const reading = { name: 'test', options, note() {}, warn() {} } as unknown as FamilyReading;
  const family = familyNamed(name);
  return family.instance(await family.model(read, reading));
}

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const dot = (a: number[], b: number[]) => sum(a.map((each, at) => each * b[at]));
export const cosine = (a: number[], b: number[]) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
export const distance = (a: number[], b: number[]) => Math.hypot(...a.map((x, at) => x - b[at]));
