import { allOrNothing, finite, independent, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Distribution, Instance, Random } from '@subcover/types';

export type Covered = ArrayLike<number>;

export const upTo = (count: number) => [...Array(count).keys()];

const some = (random: Random, elements: number, share: number) =>
  upTo(elements).filter(() => random() < share);

/** Five items with three large outcomes each, and a sure, dear one that covers everything. */
export function fewLargeOutcomes(seed: number, target = 7): Instance<Covered> {
  const random = randomSource('few large outcomes').stream(seed);
  const outcome = () => some(random, 7, 0.8 * random());
  const items = upTo(5).map((item) => ({
    id: `${item}`,
    cost: 1 + Math.floor(9 * random()),
    distribution: finite<Covered>(
      [0.5, 0.3, 0.2].map((probability) => ({ probability, outcome: outcome() })),
    ),
  }));
  const dear = { id: 'dear', cost: 30, distribution: sure<Covered>(upTo(7)) };
  return { objective: coverage(7), items: [...items, dear], target };
}

export interface Shape {
  items: number;
  elements: number;
  share: number;
  probability: number;
  isIndependent?: boolean;
}

/** Items that cost from 1 to 100 and cover random elements. */
export function scattered(seed: number, shape: Shape): Instance<Covered> {
  const random = randomSource('scattered').stream(seed);
  const distributionOf = (elements: number[]): Distribution<Covered> =>
    (shape.isIndependent ? independent : allOrNothing)(elements, shape.probability);
  return {
    objective: coverage(shape.elements),
    items: upTo(shape.items).map((item) => ({
      id: `${item}`,
      cost: 1 + Math.floor(100 * random()),
      distribution: distributionOf(some(random, shape.elements, shape.share)),
    })),
  };
}
