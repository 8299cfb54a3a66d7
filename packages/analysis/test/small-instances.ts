import { finite, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance, Item } from '@subcover/types';

export type Small = Instance<ArrayLike<number>> & { items: Item<ArrayLike<number>>[] };

export interface Shape {
  items: number;
  elements: number;
  outcomes?: number;
  /** The chance that an outcome has an element. */
  density?: number;
  /** Adds weights, demands, a partial target and free items, each some of the time. */
  varied?: boolean;
  /** Ends with one dear item that covers everything, so that the target is always reached. */
  backed?: boolean;
}

/** A made-up coverage instance. The same seed always gives the same one. */
export function smallInstance(seed: number, shape: Shape): Small {
  const { items, elements, outcomes = 2, density = 0.4, varied = false, backed = false } = shape;
  const random = randomSource(seed).stream(0);
  const upTo = (most: number) => 1 + Math.floor(random() * most);
  const sometimes = () => varied && random() < 0.4;
  const all = Array.from({ length: elements }, (_, element) => element);

  const weights = sometimes() ? all.map(() => upTo(30) / 10) : undefined;
  const demands = sometimes() && !backed ? all.map(() => upTo(2)) : undefined;
  const leastCost = sometimes() ? 0 : 1;
  const list = Array.from({ length: backed ? items - 1 : items }, (_, item) => {
    const shares = Array.from({ length: outcomes }, () => upTo(5));
    const total = shares.reduce((sum, share) => sum + share);
    const chances = shares.map((share) => ({
      outcome: all.filter(() => random() < density),
      probability: share / total,
    }));
    return { id: `item ${item}`, cost: leastCost + upTo(5) - 1, distribution: finite(chances) };
  });
  if (backed) list.push({ id: 'backstop', cost: 4 + upTo(20), distribution: sure(all) });

  const objective = coverage(elements, { weights, demands });
  const target = sometimes() ? objective.maximum * (0.4 + random() / 2) : undefined;
  return { objective, items: list, target };
}

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
