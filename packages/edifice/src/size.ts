import { checkCount, LimitError } from '@subcover/types';
import { checkPrimePower } from './field.js';

/** Even lazy items cost some bytes each in every run. */
const MOST_ITEMS = 30_000_000;

export interface EdificeOptions {
  /** The paper's N: a prime or a power of one. */
  readonly size: number;
  /** The paper's k. The root is at level 1. */
  readonly levels: number;
}

/** How large an instance is when written out. A count past 2^53 is rounded, or Infinity. */
export interface InstanceSize {
  readonly items: number;
  readonly elements: number;
  readonly outcomes: number;
  /** Pairs of an outcome and an element that it covers. */
  readonly pairs: number;
}

/** The size of `edificeInstance(options)`, without building it. */
export function edificeSize({ size, levels }: EdificeOptions): InstanceSize {
  checkCount('size', size, 2);
  checkCount('levels', levels);
  // A larger size is slow to factor, and can never be built anyway.
  if (size <= MOST_ITEMS) checkPrimePower(size);
  const arity = size ** 2;
  const elements = size ** levels;
  const leaves = arity ** (levels - 1);
  const inner = (leaves - 1) / (arity - 1);
  return {
    items: inner + leaves + elements,
    elements,
    outcomes: inner * arity + leaves * size + elements,
    pairs: elements * (elements - size) + leaves * size * (size - 1) + elements,
  };
}

/** The size of `missingElement(options)`, without building it. */
export function missingElementSize({ size }: { readonly size: number }): InstanceSize {
  checkCount('size', size, 2);
  return { items: size + 1, elements: size, outcomes: 2 * size, pairs: size * size };
}

export function checkBuildable(place: string, { items }: InstanceSize): void {
  if (items <= MOST_ITEMS) return;
  const [count, most] = [items, MOST_ITEMS].map((each) => each.toLocaleString('en-US'));
  const has = Number.isSafeInteger(items) ? count : 'over 10^15';
  throw new LimitError(place, `it has ${has} items, and the limit is ${most}. Make it smaller.`);
}
