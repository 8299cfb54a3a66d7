import { historyOf } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { checkFamily } from '@subcover/functions';
import type { Covered } from '@subcover/model';
import { tunedPolicy } from '@subcover/planner';
import type { Item } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { facilityFunction } from '../src/facility-location/instance.js';
import { pointTable } from '../src/facility-location/point-table.js';
import { kernelOf } from '../src/rows/kernel.js';
import { cosine, distance, instanceOf, pointsOf, sum, TURNS } from './rows.js';

const POINTS = pointsOf(1);
const AMOUNTS = pointsOf(2, 7, 4, 0);
const WEIGHTS = [1, 2, 0.5, 0, 3, 1, 1];
const centre = POINTS[0].map((_, at) => sum(POINTS.map((point) => point[at])) / 7);
const radii = POINTS.map((point) => distance(point, centre));
const spread = Math.sqrt(sum(radii.map((radius) => radius ** 2)) / 7);
const byId = (rows: object[]) => ({ ...rows });

type Alike = (a: number[], b: number[]) => number;
const rbf =
  (width: number): Alike =>
  (a, b) =>
    Math.exp(-(distance(a, b) ** 2) / (2 * width ** 2));
const tableBy = (alike: Alike) => POINTS.map((a) => POINTS.map((b) => alike(a, b)));

const served = (table: number[][], weights?: number[]) => (rows: number[]) =>
  sum(
    table.map(
      (_, client) =>
        (weights?.[client] ?? 1) * Math.max(0, ...rows.map((row) => table[row][client])),
    ),
  );

/** By cofactors, which shares nothing with a Cholesky factor. */
function determinant([first, ...rest]: number[][]): number {
  if (first === undefined) return 1;
  return sum(
    first.map(
      (value, at) => (-1) ** at * value * determinant(rest.map((row) => row.toSpliced(at, 1))),
    ),
  );
}

const information = (table: number[][], noise: number) => (rows: number[]) =>
  Math.log(determinant(rows.map((a) => rows.map((b) => Number(a === b) + table[a][b] / noise))));

const features = (worth: (total: number) => number) => (rows: number[]) =>
  sum(AMOUNTS[0].map((_, at) => worth(sum(rows.map((row) => AMOUNTS[row][at])))));

const LOPSIDED = pointsOf(3, 7, 7, 0).map((row) => row.map((value) => Math.round(4 * value) / 4));
const FLAT = LOPSIDED.map((row) => row.map((value, at) => (value > 0.4 ? 1 + at : 0)));
const NEAREST = tableBy(rbf(1)).map((row, facility, all) =>
  row.map((value, client) =>
    all[client].filter((other) => other > all[client][facility]).length < 3 ? value : 0,
  ),
);
const GROUPS = [
  { id: 'a', target: '60%', elements: [0, 1, 2] },
  { id: 'b', target: 4, elements: [2, 4, 5, 6] },
];

const points = { points: byId(POINTS) };
const matrix = (table: number[][]) => ({ similarities: byId(table.map(byId)) });

const CASES: [string, string, object, object, (rows: number[]) => number][] = [
  ['facility-location', 'cosine', points, { weights: WEIGHTS }, served(tableBy(cosine), WEIGHTS)],
  [
    'facility-location',
    'euclidean',
    points,
    { similarity: 'euclidean' },
    served(tableBy((a, b) => 1 - distance(a, b) / (2 * Math.max(...radii)))),
  ],
  ['facility-location', 'rbf', points, { similarity: 'rbf' }, served(tableBy(rbf(spread)))],
  [
    'facility-location',
    'neighbours',
    points,
    { similarity: 'rbf', bandwidth: 1, neighbours: 3 },
    served(NEAREST),
  ],
  [
    'facility-location',
    'neighbours in a matrix',
    matrix(tableBy(rbf(1))),
    { neighbours: 3 },
    served(NEAREST),
  ],
  ['facility-location', 'a matrix with ties', matrix(LOPSIDED), {}, served(LOPSIDED)],
  [
    'facility-location',
    'one level for each client',
    matrix(FLAT),
    { weights: WEIGHTS },
    served(FLAT, WEIGHTS),
  ],
  ['feature-based', 'roots', { points: byId(AMOUNTS) }, {}, features(Math.sqrt)],
  ['feature-based', 'logs', { points: byId(AMOUNTS) }, { concave: 'log' }, features(Math.log1p)],
  ['log-det', 'cosine', points, {}, information(tableBy(cosine), 1)],
  [
    'log-det',
    'euclidean',
    points,
    { similarity: 'euclidean' },
    information(
      tableBy((a, b) => Math.exp(-distance(a, b) / spread)),
      1,
    ),
  ],
  [
    'log-det',
    'a matrix',
    matrix(tableBy(rbf(0.7))),
    { noise: 0.1 },
    information(tableBy(rbf(0.7)), 0.1),
  ],
  [
    'groups',
    'weights',
    { groups: GROUPS },
    { weights: WEIGHTS },
    (rows) =>
      sum(
        [0.6 * 3.5, 4].map((need, at) =>
          Math.min(
            1,
            sum(GROUPS[at].elements.map((each) => (rows.includes(each) ? WEIGHTS[each] : 0))) /
              need,
          ),
        ),
      ),
  ],
];

describe.each(CASES)('%s with %s', (family, _, stored, options, valueOf) => {
  it('gives sets of rows the value that its formula does, and counts a row once', async () => {
    const { objective } = await instanceOf(family, stored, TURNS.sure, options);
    for (let set = 1; set < 128; set += 7) {
      const rows = [...POINTS.keys()].filter((row) => (set >> row) & 1);
      const seen = objective.tracker();
      for (const row of [...rows, rows[0]]) seen.add([row]);
      expect(seen.value).toBeCloseTo(valueOf(rows), 9);
    }
    expect(objective.maximum).toBeCloseTo(valueOf([...POINTS.keys()]), 9);
  });

  it('gets a plan of sure items that no other set betters', async () => {
    const { objective, items } = await instanceOf(family, stored, TURNS.sure, options);
    const costs = [3, 1, 4, 2, 5, 2, 3];
    const priced = costs.map((cost, at) => ({ ...items.at(at), cost }) as Item<Covered>);
    const instance = { objective, items: priced, target: 0.8 * objective.maximum };
    const policy = tunedPolicy(instance, { rounds: 1, random: randomSource(1) });
    const list = [...policy.nextRound(historyOf(instance)).items];
    const costOf = (rows: number[]) =>
      valueOf(rows) < instance.target - 1e-9 ? Infinity : sum(rows.map((row) => costs[row]));
    const sets = Array.from({ length: 128 }, (_, set) =>
      [...costs.keys()].filter((row) => (set >> row) & 1),
    );
    expect(costOf(list)).toBe(Math.min(...sets.map(costOf)));
  });

  it.each(Object.keys(TURNS))('passes the conformance kit with items: %s', async (kind) => {
    checkFamily(await instanceOf(family, stored, TURNS[kind], options), { randomSource, runs: 8 });
  });
});

describe('facility location with no room for every pair', () => {
  const many = pointsOf(4, 300, 5);
  const table = many.map((a) => many.map((b) => cosine(a, b)));
  const data = { features: [...'abcde'], values: Float64Array.from(many.flat()) };
  const thinned = pointTable(kernelOf(data, { name: '', similarity: 'cosine' }), 6000);
  const objective = facilityFunction(thinned, new Float64Array(300).fill(1));

  it('holds few of them', () => {
    expect(thinned.byClient.values.length).toBeLessThan(15_000);
  });

  it('still gives true gains, values and ceilings', async () => {
    const seen = objective.tracker();
    const rows: number[] = [];
    for (let row = 7; row < 300; row += 9) {
      const after = served(table)([...rows, row]);
      expect(seen.value + seen.gain([row])).toBeCloseTo(after, 9);
      seen.add([row]);
      rows.push(row);
      expect(seen.value).toBeCloseTo(after, 9);
    }
    const { items } = await instanceOf(
      'facility-location',
      { points: byId(many) },
      many.map((_, row) => [[1, row]]),
    );
    const tried = many.map((_, row) => Number(row > 2));
    const ceiling = objective.shortcuts?.(items)?.ceiling?.(objective.tracker(), tried);
    expect(ceiling).toBeCloseTo(served(table)([0, 1, 2]), 9);
  });

  it('ranks long rows', () => {
    const { starts, values } = pointTable(
      kernelOf(data, { name: '', similarity: 'cosine' }),
    ).byClient;
    const expected = table[5].filter((value) => value > 0).sort((a, b) => b - a);
    expect([...values.subarray(starts[5], starts[6])]).toEqual(
      expected.map((value) => expect.closeTo(value, 12)),
    );
  });
});
