import type { Catalogue } from './catalogue.js';

export type Verdict = 'worked' | 'partly' | 'failed';

/** The buttons that say how a try went, and a line that explains them. */
export interface Verdicts {
  readonly names: Partial<Record<Verdict, string>>;
  readonly meaning: string;
}

const USUAL: Verdicts = {
  names: { worked: 'Worked', partly: 'Partly', failed: 'Failed' },
  meaning:
    '“Worked” means that an item covered all that it may. “Partly” lets you tick what it did.',
};
const SPREADING: Verdicts = {
  names: { partly: 'Spread', failed: 'Declined' },
  meaning: '“Spread” lets you say all whom a seed reached, however far away.',
};
/** A test that fails is the find, so "Failed" would be pressed for the very opposite. */
const SEARCHING: Verdicts = {
  names: { worked: 'Found', failed: 'Not found' },
  meaning:
    '“Found” means that a try gave what you are looking for, such as a failing test or a solution.',
};

export function verdictsOf({ model: { family, elementIds } }: Catalogue): Verdicts {
  if (family?.spreads) return SPREADING;
  return elementIds.length === 1 && elementIds[0] === 'found' ? SEARCHING : USUAL;
}
