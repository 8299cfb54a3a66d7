import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ModelBuilder, modelInstance } from '@subcover/model';
import { modelTable } from '@subcover/model/internal';
import { readInstance } from '../src/index.js';

const chance = fc.constantFrom(1, 0.5, 0.25);
const branch = fc.uniqueArray(fc.tuple(fc.nat(5), chance), { selector: ([element]) => element });

test('the table that is read off a model is the one that its items give', () => {
  const items = (most: number) => fc.array(fc.array(branch, { maxLength: most }), { minLength: 1 });
  fc.assert(
    fc.property(fc.oneof(items(1), items(2)), chance, (all, works) => {
      const builder = new ModelBuilder();
      all.forEach((branches, at) => {
        const item = builder.item(`i${at}`);
        for (const pairs of branches) {
          const made = builder.branch(item, works / branches.length);
          for (const [element, covers] of pairs)
            builder.cover(made, builder.element(`e${element}`), covers);
        }
      });
      const model = builder.build();
      const { objective, items } = modelInstance(model);
      const { byItem, byElement } = objective.shortcuts!(items)!.view!;
      expect(modelTable(model)).toEqual({ byItem, byElement });
    }),
  );
});

test('ids of any length in JSON lists are told apart, however alike their ends', async () => {
  const id = fc.tuple(
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 3 }),
    fc.nat(13),
  );
  const ids = fc.uniqueArray(
    id.map(([head, length]) => head + 'x'.repeat(length)),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(ids, { minLength: 1 }), async (lists) => {
      const text = JSON.stringify({
        version: 1,
        items: lists.map((covers, at) => ({ id: `i${at}`, covers })),
      });
      const { model } = await readInstance({ name: 'a.json', bytes: Buffer.from(text) });
      expect(Array.from(model.pairElements, (at) => model.elementIds[at])).toEqual(lists.flat());
      expect(model.elementIds).toEqual([...new Set(lists.flat())]);
    }),
  );
});
