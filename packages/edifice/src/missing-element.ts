// Example 4.1 of Agarwal, Assadi and Khanna (SODA 2019).

import { allButAHole, withSingletons, type HardInstance } from './hard-instance.js';
import { checkBuildable, missingElementSize } from './size.js';

/**
 * Item 0 covers all of `size` elements but a random one, and item 1 + e covers only element e.
 * Two rounds cost 2. One round must hunt for the missing element, which costs about `size` / 2.
 */
export function missingElement({ size }: { readonly size: number }): HardInstance {
  checkBuildable(`the missing-element instance of size ${size}`, missingElementSize({ size }));
  const distribution = allButAHole(() => Array.from({ length: size }, (_, element) => element), {
    count: size,
    share: 1 / size,
    hole: (element) => [element],
  });
  return withSingletons({
    elements: size,
    randomItems: 1,
    randomItem: () => ({ id: 'all-but-one', distribution }),
    elementId: (element) => `e${element + 1}`,
  });
}
