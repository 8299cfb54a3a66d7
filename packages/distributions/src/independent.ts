import { checkProbability, InputError, type Chance, type Distribution } from '@subcover/types';
import { ownList } from './own-list.js';

/** Covers each element on its own, with one probability for all or one for each. */
export function independent<Element>(
  given: ArrayLike<Element>,
  probability: number | ArrayLike<number>,
): Distribution<ArrayLike<Element>> {
  const elements = ownList('elements', given);
  if (typeof probability === 'number') checkProbability('probability', probability);
  const probabilities =
    typeof probability === 'number'
      ? new Array<number>(elements.length).fill(probability)
      : ownList('probabilities', probability);
  if (probabilities.length !== elements.length) {
    const counts = `there are ${probabilities.length} for ${elements.length} elements.`;
    throw new InputError('probabilities', `${counts} Give one for each, or a single number.`);
  }
  let unsure = 0;
  for (let at = 0; at < elements.length; at++) {
    const covers = probabilities[at];
    if (typeof covers === 'number' && covers > 0 && covers < 1) unsure++;
    else if (covers !== 0 && covers !== 1) checkProbability(`probabilities[${at}]`, covers);
  }
  return {
    sample(random) {
      // Writing every element and keeping some avoids a branch that no processor can predict.
      const covered = new Array<Element>(elements.length);
      let count = 0;
      for (let at = 0; at < elements.length; at++) {
        covered[count] = elements[at];
        count += Number(random() < probabilities[at]);
      }
      return covered.slice(0, count);
    },
    // Counted before it is built, so a large item is never enumerated.
    support: (limit) => (2 ** unsure <= limit ? subsets(elements, probabilities) : undefined),
    elementChances: () => ({ elements, probabilities }),
  };
}

function subsets<Element>(
  elements: ArrayLike<Element>,
  probabilities: ArrayLike<number>,
): Chance<Element[]>[] {
  let chances: Chance<Element[]>[] = [{ outcome: [], probability: 1 }];
  for (let at = 0; at < elements.length; at++) {
    const covers = probabilities[at];
    if (covers === 1) {
      for (const { outcome } of chances) outcome.push(elements[at]);
    } else if (covers > 0) {
      chances = chances.flatMap(({ outcome, probability }) => [
        { outcome: [...outcome, elements[at]], probability: probability * covers },
        { outcome, probability: probability * (1 - covers) },
      ]);
    }
  }
  return chances;
}
