import { LimitError, type Chance } from '@subcover/types';
import type { Situation, Try } from './situation.js';

/** The most ways in which a list of items may turn out, for it to be enumerated. */
const MOST_WORLDS = 256;

export function supportOf<Outcome>(
  situation: Situation<Outcome>,
  item: number,
): readonly Chance<Outcome>[] {
  const support = situation.items[item].distribution.support?.(MOST_WORLDS);
  if (support !== undefined) return support;
  throw new LimitError(
    situation.nameOf(item),
    `shortcuts are checked by listing outcomes. Give items with at most ${MOST_WORLDS} of them.`,
  );
}

/** Whether every item's outcomes can be listed. Estimates, which need no list, are held to one if so. */
export function isListable<Outcome>({ items }: Situation<Outcome>): boolean {
  return items.every(({ distribution }) => distribution.support?.(MOST_WORLDS) !== undefined);
}

/** The longest head of the untried items that can be enumerated. */
export function smallHead<Outcome>(situation: Situation<Outcome>): number[] {
  let worlds = 1;
  return situation.untried.filter(
    (item) => (worlds *= supportOf(situation, item).length) <= MOST_WORLDS,
  );
}

/** The value in every way that the list may turn out after `earlier`, each from a new tracker. */
export function endValues<Outcome>(
  situation: Situation<Outcome>,
  list: readonly number[],
  earlier: readonly Try<Outcome>[] = [],
): Chance<number>[] {
  if (list.length === 0) return [{ outcome: situation.replay(earlier).value, probability: 1 }];
  return supportOf(situation, list[0]).flatMap(({ outcome, probability }) =>
    endValues(situation, list.slice(1), [...earlier, situation.tryOf(list[0], outcome)]).map(
      (end) => ({
        outcome: end.outcome,
        probability: probability * end.probability,
      }),
    ),
  );
}

export function meanOf(chances: readonly Chance<number>[]): number {
  return chances.reduce((sum, { outcome, probability }) => sum + outcome * probability, 0);
}

export function expectedGain<Outcome>(
  situation: Situation<Outcome>,
  item: number,
  earlier: readonly Try<Outcome>[] = [],
): number {
  return meanOf(endValues(situation, [item], earlier)) - situation.replay(earlier).value;
}
