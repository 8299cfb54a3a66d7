import type { SparseRows } from '@subcover/types';

/**
 * A covering program: the least Σ costs[i] · x[i] with x in [0, 1], where each element u is supplied
 * Σ p(i, u) · x[i] ≥ least[u] + t[u], with t[u] in [0, room[u]] and Σ weights[u] · t[u] ≥ rest.
 */
export interface Program {
  readonly costs: Float64Array;
  readonly byItem: SparseRows;
  readonly least: Float64Array;
  readonly room: Float64Array;
  readonly weights: Float64Array;
  readonly rest: number;
}

/** A generous bound on the rounding error of a long sum, as a share of its terms. */
export const ROUNDING = 1e-13;

/**
 * The Lagrangian bound for these prices of the elements. It holds for any prices, so no bound rests
 * on a solver's tolerances, or on its having finished.
 */
export function boundAt(program: Program, prices: Float64Array): number {
  const { costs, byItem, least } = program;
  const { starts, columns, probabilities } = byItem;
  let earned = priceOfRest(program, prices);
  for (let element = 0; element < least.length; element++) {
    earned += prices[element] * least[element];
  }
  let overpaid = 0;
  for (let item = 0; item < costs.length; item++) {
    let worth = 0;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      worth += probabilities[at] * prices[columns[at]];
    }
    if (worth > costs[item]) overpaid += worth - costs[item];
  }
  const bound = earned * (1 - ROUNDING) - overpaid * (1 + ROUNDING);
  return bound > 0 && bound < Infinity ? bound : 0;
}

/** A fractional knapsack: the rest comes from the elements that cost least per weight. */
function priceOfRest({ room, weights, rest }: Program, prices: Float64Array): number {
  if (rest <= 0) return 0;
  const rates = prices.map((price, at) => (room[at] > 0 ? price / weights[at] : Infinity));
  const sorted = rates.toSorted();
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    let worth = 0;
    for (let at = 0; at < rates.length; at++) {
      if (rates[at] <= sorted[middle]) worth += room[at] * weights[at];
    }
    if (worth >= rest) high = middle;
    else low = middle + 1;
  }
  // All that is cheaper than the marginal rate is taken, and what is then left is paid at that rate.
  let price = 0;
  for (let at = 0; at < rates.length; at++) {
    if (rates[at] >= sorted[low]) continue;
    price += room[at] * prices[at];
    rest -= room[at] * weights[at];
  }
  return price + rest * sorted[low];
}

/** Prices that overpay no item: each element's cheapest share of an item's cost. */
export function sharePrices({ costs, byItem, least }: Program): Float64Array {
  const { starts, columns, probabilities } = byItem;
  const prices = new Float64Array(least.length).fill(Infinity);
  for (let item = 0; item < costs.length; item++) {
    let supply = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) supply += probabilities[at];
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      prices[columns[at]] = Math.min(prices[columns[at]], costs[item] / supply);
    }
  }
  return prices.map((price) => (price < Infinity ? price : 0));
}

/** A typical price of an element, by which solvers are given costs free of the user's unit. */
export function priceScale(program: Program): number {
  const prices = sharePrices(program);
  const bound = boundAt(program, prices);
  if (bound > 0) return bound / prices.length;
  return (
    program.costs.reduce((least, cost) => (cost > 0 ? Math.min(cost, least || cost) : least), 0) ||
    1
  );
}
