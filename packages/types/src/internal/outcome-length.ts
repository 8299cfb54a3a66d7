import type { ItemList } from '../item.js';
import { fixedStream } from './fixed-stream.js';

const PROBED_ITEMS = 16;

/** How many entries the items' outcomes typically have, as a guide to the work of reading one. */
export function outcomeLength<Outcome>(items: ItemList<Outcome>): number {
  const random = fixedStream();
  const stride = Math.ceil(items.length / PROBED_ITEMS);
  let [sum, count] = [0, 0];
  for (let index = 0; index < items.length; index += stride, count++) {
    const { length, size } = Object(items.at(index)?.distribution.sample(random)) as Record<
      string,
      unknown
    >;
    sum += [length, size].find((each): each is number => typeof each === 'number') ?? 1;
  }
  return count && sum / count;
}
