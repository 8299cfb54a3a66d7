import { problemOf } from '@subcover/core';
import type { History, Instance } from '@subcover/types';

/**
 * Items that can all be left out together: the others surely cover whatever these may. Of items
 * that stand in for each other, the one with the most cost for each element goes first. Outside
 * coverage, only the items that can add nothing are found.
 */
export function needlessItems<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
): number[] {
  const problem = problemOf(instance);
  const { costs, required, shortcuts } = problem;
  const items = [...costs.keys()].filter((item) => history.tried[item] === 0);
  if (shortcuts.view === undefined)
    return items.filter((item) => !required.includes(item) && !problem.mayGain(history.seen, item));
  const { starts, columns, probabilities } = shortcuts.view.byItem;
  const isOpen = openPairs(instance, history);
  const spare = shortcuts.view.needs(history.seen).map((need) => (need === 0 ? 2 ** 30 : -need));
  const pairsOf = (item: number): number[] => {
    const pairs: number[] = [];
    for (let at = starts[item]; at < starts[item + 1]; at++)
      if (isOpen(item, columns[at])) pairs.push(at);
    return pairs;
  };
  const sure = (at: number): number => Number(probabilities[at] === 1);

  for (const item of items) for (const at of pairsOf(item)) spare[columns[at]] += sure(at);
  const prices = costs.map((cost, item) => cost / (starts[item + 1] - starts[item] + 0.5));
  const needless = items
    .sort((a, b) => prices[b] - prices[a] || b - a)
    .filter((item) => {
      const pairs = pairsOf(item);
      if (required.includes(item) || pairs.some((at) => spare[columns[at]] < sure(at)))
        return false;
      for (const at of pairs) spare[columns[at]] -= sure(at);
      return true;
    });
  return needless.sort((a, b) => a - b);
}

/** Whether an item may still be tried, and has not counted towards the element already. */
function openPairs<Outcome>(
  instance: Instance<Outcome>,
  { rounds, tried }: History<Outcome>,
): (item: number, element: number) => boolean {
  const { view } = problemOf(instance).shortcuts;
  const counted = new Map<number, Set<number>>();
  for (const { item, outcome } of rounds.flat().filter(({ item }) => tried[item] === 0)) {
    counted.set(
      item,
      new Set([...(counted.get(item) ?? []), ...Array.from(view?.elementsOf?.(outcome) ?? [])]),
    );
  }
  return (item, element) => tried[item] === 0 && counted.get(item)?.has(element) !== true;
}
