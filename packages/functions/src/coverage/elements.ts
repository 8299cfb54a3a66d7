import { checkCount, InputError } from '@subcover/types';

/** Turns a caller's elements into the indexes 0 to `count - 1` that the flat arrays use. */
export interface ElementIndex<Element> {
  readonly count: number;
  indexOf(element: unknown): number;
  indexesOf(outcome: ArrayLike<Element>): ArrayLike<number>;
  readonly nameOf?: (index: number) => string;
}

export function numberedElements(count: number): ElementIndex<number> {
  checkCount('elements', count, 0);
  return {
    count,
    indexOf(element) {
      if (typeof element === 'number' && element >>> 0 === element && element < count) {
        return element;
      }
      throw outOfRange(element, count);
    },
    indexesOf: (outcome) => outcome,
  };
}

export function namedElements<Element>(
  elements: readonly Element[] | ReadonlySet<Element>,
): ElementIndex<Element> {
  // Nobody means the letters of a text, or the pairs of a Map.
  if (
    !(Symbol.iterator in Object(elements)) ||
    typeof elements === 'string' ||
    elements instanceof Map
  ) {
    throw new InputError('elements', 'give an array or a Set of them, or their number.');
  }
  const indexes = new Map<unknown, number>();
  for (const element of elements) {
    if (indexes.has(element)) {
      throw new InputError(placeOf(element), 'it is listed twice. List each element once.');
    }
    indexes.set(element, indexes.size);
  }
  const listed = [...elements];
  const indexOf = (element: unknown): number => {
    const index = indexes.get(element);
    if (index !== undefined) return index;
    throw new InputError(
      placeOf(element),
      'the function does not have it. Add it to the elements.',
    );
  };
  return {
    count: indexes.size,
    indexOf,
    nameOf: (index) => String(listed[index]),
    indexesOf(outcome) {
      const found: number[] = [];
      for (let at = 0; at < outcome.length; at++) found.push(indexOf(outcome[at]));
      return found;
    },
  };
}

export function outOfRange(element: unknown, count: number): InputError {
  return new InputError(placeOf(element), `it is not a whole number from 0 to ${count - 1}.`);
}

function placeOf(element: unknown): string {
  return `element ${typeof element === 'string' ? JSON.stringify(element) : String(element)}`;
}
