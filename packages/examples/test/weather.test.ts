import { readFileSync } from 'node:fs';
import { readInstance } from '@subcover/io';
import { modelInstance, type CoverageModel } from '@subcover/model';
import { randomSource } from '@subcover/distributions';
import type { PastRuns } from '@subcover/types';
import { expect, test } from 'vitest';
import { weatherCsv, weatherExample } from '../src/index.js';

const fileOf = (name: string) =>
  readFileSync(new URL(`../../../examples/${name}`, import.meta.url));

function outcomesOf(model: CoverageModel) {
  const runs = modelInstance(model).worlds as PastRuns<ArrayLike<number>>;
  return model.log!.runIds.map((_, run) =>
    model.itemIds.map((_, item) =>
      Array.from(runs.world(run, randomSource(1))(item, 0), (at) => model.elementIds[at]).sort(),
    ),
  );
}

test.each([
  ['weather-log.csv', 0],
  ['weather-log-test.csv', 100],
])('%s is what the generator writes, and reads back as its model', async (name, from) => {
  const example = weatherExample({ from });
  expect(fileOf(name).toString()).toBe(weatherCsv(example));
  const { model, warnings } = await readInstance({ name, bytes: fileOf(name) }, { split: ';' });
  expect([model.log?.kind, model.costs, warnings]).toEqual(['together', example.model.costs, []]);
  expect(outcomesOf(model)).toEqual(outcomesOf(example.model));
});

test('cameras fail together, as often as the weather says', () => {
  const { runs } = weatherExample({ runs: 4000 });
  const failed = (...items: number[]) =>
    runs.filter(({ works }) => items.every((item) => !works[item])).length / runs.length;
  expect(failed(0)).toBeCloseTo(0.45 * 0.95 + 0.55 * 0.05, 1.5);
  expect(failed(0, 1)).toBeCloseTo(0.45 * 0.95 ** 2 + 0.55 * 0.05 ** 2, 1.5);
});
