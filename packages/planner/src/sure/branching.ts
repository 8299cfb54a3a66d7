import type { Search } from './search.js';

/** Sorting an option and weighing it in the bounds of its neighbours. */
const OPTION_STEPS = 100;

interface Option {
  readonly item: number;
  readonly cost: number;
  readonly gain: number;
}

/**
 * Branch and bound, for items that may each be taken once. Gains only fall as a set grows, so no
 * branch adds more than the best knapsack of its gains. True if it ended before the meter showed `end`.
 */
export function branchAndBound(search: Search, end: number): boolean {
  const { choice, aim, ranked, prices } = search.moves;
  const { costs, meter, tolerance } = choice.menu;

  const explore = (items: readonly number[]): boolean => {
    search.consider();
    if (choice.value >= aim || choice.members.length >= search.room().items) return true;
    const options = items
      .filter((item) => choice.cost + costs[item] <= search.room().money)
      .map((item) => ({ item, cost: costs[item], gain: choice.gain(item) }))
      .filter(({ gain }) => gain > 0)
      .sort((a, b) => b.gain * a.cost - a.gain * b.cost || prices[a.item] - prices[b.item]);
    meter.spent += OPTION_STEPS * (items.length + 2);
    return options.every(({ item, cost }, at) => {
      const { money, items: places } = search.room();
      const left = options.slice(at);
      const most = mostGain(left, money - choice.cost, places - choice.members.length);
      const needed = Math.min(aim, search.best.value - tolerance);
      if (choice.cost + cost > money || choice.value + most < needed) return true;
      if (meter.spent > end) return false;
      choice.add(item);
      const isDone = explore(left.slice(1).map((option) => option.item));
      choice.drop(item);
      choice.keep();
      return isDone;
    });
  };

  choice.become([]);
  return explore([...ranked]);
}

/** For options by gain per cost: the less of a fractional knapsack, and of the largest gains that have a place. */
function mostGain(options: readonly Option[], money: number, places: number): number {
  let packed = 0;
  for (const { cost, gain } of options) {
    packed += cost <= money ? gain : (gain * money) / cost;
    if ((money -= cost) < 0) break;
  }
  if (places >= options.length) return packed;
  const largest = options.map(({ gain }) => gain).sort((a, b) => b - a);
  return Math.min(
    packed,
    largest.slice(0, places).reduce((sum, gain) => sum + gain, 0),
  );
}
