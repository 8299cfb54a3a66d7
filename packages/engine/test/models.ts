import { ModelBuilder, type CoverageModel } from '@subcover/model';
import fc from 'fast-check';

export interface ItemSpec {
  cost?: number;
  /** Outcomes that exclude each other: a probability, and a letter for each element covered. */
  outcomes: [number, string][];
}

export function modelOf(
  items: Record<string, ItemSpec>,
  demands: Record<string, number> = {},
): CoverageModel {
  const builder = new ModelBuilder();
  for (const [id, demand] of Object.entries(demands))
    builder.setDemand(builder.element(id), demand);
  for (const [id, { cost = 1, outcomes }] of Object.entries(items)) {
    const item = builder.item(id);
    builder.setCost(item, cost);
    for (const [probability, letters] of outcomes) {
      const branch = builder.branch(item, probability);
      for (const letter of letters) builder.cover(branch, builder.element(letter));
    }
  }
  return builder.build();
}

const letters = fc.subarray([...'abcde']).map((some) => some.join(''));

/** Up to four items, each with up to three equally likely outcomes. */
export const smallItems = fc
  .array(
    fc.record({
      cost: fc.integer({ min: 1, max: 9 }),
      outcomes: fc
        .array(letters, { minLength: 1, maxLength: 3 })
        .map((all) => all.map((each): [number, string] => [1 / all.length, each])),
    }),
    { minLength: 1, maxLength: 4 },
  )
  .map((items) => Object.fromEntries(items.map((item, at) => [`item${at}`, item])));

/** Every way in which all the items can turn out, with the number of elements covered. */
export function everyWorld(items: Record<string, ItemSpec>) {
  let worlds = [{ probability: 1, covered: '' }];
  for (const { outcomes } of Object.values(items)) {
    worlds = worlds.flatMap(({ probability, covered }) =>
      outcomes.map(([chance, more]) => ({
        probability: probability * chance,
        covered: covered + more,
      })),
    );
  }
  return worlds.map(({ probability, covered }) => ({ probability, value: new Set(covered).size }));
}
