import { randomSource } from '@subcover/distributions';
import { itemKind, modelInstance, modelMaximum, resolveTarget } from '@subcover/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyModel, read } from './support.js';

test("an item's support gives each element the chance that the arrays state", () => {
  fc.assert(
    fc.property(anyModel, (model) => {
      const { objective, items } = modelInstance(structuredClone(model));
      const { byItem } = objective.shortcuts!(items)!.view!;
      for (let item = 0; item < items.length; item++) {
        const stated = [0, 0, 0, 0, 0];
        for (
          let branch = model.branchStarts[item];
          branch < model.branchStarts[item + 1];
          branch++
        ) {
          for (let pair = model.pairStarts[branch]; pair < model.pairStarts[branch + 1]; pair++) {
            stated[model.pairElements[pair]] +=
              model.branchProbabilities[branch] * (model.pairProbabilities?.[pair] ?? 1);
          }
        }
        const support = items.at(item)!.distribution.support!(1000)!;
        expect(support.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 8);
        stated.forEach((chance, element) => {
          const covering = support.filter(({ outcome }) => Array.from(outcome).includes(element));
          expect(covering.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(
            chance,
            8,
          );
        });
        for (let at = byItem.starts[item]; at < byItem.starts[item + 1]; at++) {
          expect(byItem.probabilities[at]).toBeCloseTo(stated[byItem.columns[at]], 8);
        }
      }
    }),
  );
});

test('a run log with both probabilities laid on top is sampled at their product', async () => {
  const { model } = await read('item,run,element\na,1,x\na,1,y\na,2,x\n', {
    itemProbability: 0.8,
    elementProbability: 0.5,
  });
  expect(itemKind(model, 0)).toBe('mixed');
  const { distribution } = modelInstance(model).items.at(0)!;
  const random = randomSource(1).stream(0);
  const counts = [0, 0];
  for (let trial = 0; trial < 20_000; trial++)
    for (const element of Array.from(distribution.sample(random))) counts[element]++;
  expect(Math.abs(counts[0] / 20_000 - 0.4)).toBeLessThan(0.015);
  expect(Math.abs(counts[1] / 20_000 - 0.2)).toBeLessThan(0.015);
});

test('the maximum leaves out what too few items could cover, and a target may exceed it', async () => {
  const { model } = await read(
    JSON.stringify({
      version: 1,
      elements: [
        { id: 'x', weight: 3, demand: 5 },
        { id: 'nowhere', weight: 100 },
      ],
      items: [
        {
          id: 'a',
          outcomes: [
            { probability: 0.5, covers: ['x'] },
            { probability: 0.5, covers: ['x', 'y'] },
          ],
        },
        { id: 'b', covers: ['x'], probability: 0.1 },
        { id: 'c', covers: ['x'], probability: 0 },
      ],
    }),
  );
  expect(modelMaximum(model)).toBe(7);
  expect([undefined, '50%', '180', 2].map((target) => resolveTarget(model, target))).toEqual([
    7, 3.5, 180, 2,
  ]);
  expect(modelInstance(model).target).toBeUndefined();
  for (const bad of ['', '-1', 'most', '1e999', NaN])
    expect(() => resolveTarget(model, bad)).toThrow('is not a target');
});
