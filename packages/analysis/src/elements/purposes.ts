import { problemOf } from '@subcover/core';
import type { History, Instance } from '@subcover/types';

/** An element is not worth naming beside one that the item does this many times more for. */
const DWARFED = 20;

/** The elements that an item is in a list for, the one that it does most for first. */
export type Purpose = readonly number[];

/** For each item of a list: the elements that it may be the one to cover, after the items before it. */
export function purposesOf<Outcome>(
  instance: Instance<Outcome>,
  { seen }: History<Outcome>,
  list: readonly number[],
): Purpose[] {
  const { view } = problemOf(instance).shortcuts;
  if (view === undefined) return list.map(() => []);
  const { starts, columns, probabilities } = view.byItem;
  const coverers = (element: number): number =>
    view.byElement.starts[element + 1] - view.byElement.starts[element];
  const short = Float64Array.from(view.needs(seen));
  return list.map((item) => {
    const gains: { element: number; gain: number }[] = [];
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      const chance = probabilities[at] * Math.min(1, short[element]);
      short[element] -= chance;
      if (chance > 0) gains.push({ element, gain: chance * view.weights[element] });
    }
    gains.sort((a, b) => b.gain - a.gain || coverers(a.element) - coverers(b.element));
    return gains
      .filter(({ gain }) => DWARFED * gain >= gains[0].gain)
      .map(({ element }) => element);
  });
}
