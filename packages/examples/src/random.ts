import { randomSource } from '@subcover/distributions';
import type { CoverageModel } from '@subcover/model';
import { checkCount, checkProbability, InputError } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { checkSize, numberedIds } from './sizes.js';

const DEAREST = 100;

export interface RandomExampleOptions {
  /** Default 1,000. */
  readonly items?: number;
  /** Default: a tenth of the items, and at least 20. */
  readonly elements?: number;
  /** Pairs of an item and an element, spread evenly over the items. Default: ten an item. */
  readonly pairs?: number;
  /** The chance that an item works. Default 0.8. */
  readonly probability?: number;
  /** Default 1. */
  readonly seed?: string | number;
}

/** A made-up instance: all-or-nothing items that cost from 1 to 100 and cover random elements. */
export function randomExample(options: RandomExampleOptions = {}): CoverageModel {
  checkSpelling(options, ['items', 'elements', 'pairs', 'probability', 'seed']);
  const { items = 1000, probability = 0.8, seed = 1 } = options;
  checkCount('--items', items);
  const { elements = Math.max(20, Math.round(items / 10)) } = options;
  checkCount('--elements', elements);
  const { pairs = items * Math.min(10, elements) } = options;
  checkCount('--pairs', pairs, items);
  checkProbability('--probability', probability);
  if (probability === 0) throw new InputError('--probability', 'give a number above 0.');
  if (pairs > items * elements) {
    const most = `${items} items and ${elements} elements make at most ${items * elements}`;
    throw new InputError('--pairs', `${most}. Give fewer pairs.`);
  }
  checkSize('random', { items, elements, pairs });

  const random = randomSource(seed).derive('random example').stream(0);
  const pairStarts = new Int32Array(items + 1).map((_, item) => Math.round((item * pairs) / items));
  const pairElements = new Int32Array(pairs);
  // A part-way shuffle of one deck gives each item distinct elements, in time that its pairs take.
  const deck = new Int32Array(elements).map((_, element) => element);
  for (let item = 0; item < items; item++) {
    const hand = pairElements.subarray(pairStarts[item], pairStarts[item + 1]);
    for (let at = 0; at < hand.length; at++) {
      const other = at + Math.floor(random() * (elements - at));
      hand[at] = deck[other];
      deck[other] = deck[at];
      deck[at] = hand[at];
    }
    hand.sort();
  }
  return {
    itemIds: numberedIds('i', items),
    elementIds: numberedIds('e', elements),
    costs: new Float64Array(items).map(() => 1 + Math.floor(random() * DEAREST)),
    weights: new Float64Array(elements).fill(1),
    demands: new Int32Array(elements).fill(1),
    branchStarts: new Int32Array(items + 1).map((_, item) => item),
    branchProbabilities: new Float64Array(items).fill(probability),
    pairStarts,
    pairElements,
  };
}
