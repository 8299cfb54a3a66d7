// The primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle, ICCV 2011).

import { boundAt, priceScale, sharePrices, type Program } from './program.js';

/** Steps between looks at the bound, each of which also rebalances the step sizes. */
const STRETCH = 20;

/** A bound that rises toward the optimum, for programs too large to solve. A step reads each pair twice. */
export function firstOrderBound(program: Program, steps: number): number {
  const { costs, least, room, weights, rest } = program;
  const { starts, columns, probabilities } = program.byItem;
  const prices = sharePrices(program);
  let best = boundAt(program, prices);

  const hasRest = rest > 0;
  const itemSums = new Float64Array(costs.length);
  const elementSums = new Float64Array(least.length).fill(hasRest ? 1 : 0);
  for (let item = 0; item < costs.length; item++) {
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      itemSums[item] += probabilities[at];
      elementSums[columns[at]] += probabilities[at];
    }
  }
  const optionalWeights = weights.filter((_, element) => room[element] > 0);
  const totalWeight = optionalWeights.reduce((sum, weight) => sum + weight, 0);
  const meanWeight = totalWeight / optionalWeights.length;

  const x = new Float64Array(costs.length);
  const t = new Float64Array(least.length);
  const supply = new Float64Array(least.length);
  let restPrice = 0;
  // How far prices move for a move of 1 in x. The more items share an element, the smaller x is.
  let balance = 1.5 * priceScale(program) * Math.sqrt(columns.length / least.length);

  for (let taken = 0; taken < steps; taken += STRETCH) {
    const [oldX, oldPrices] = [x.slice(), prices.slice()];
    for (let step = 0; step < STRETCH; step++) {
      supply.fill(0);
      for (let item = 0; item < costs.length; item++) {
        const [first, end] = [starts[item], starts[item + 1]];
        if (first === end) continue;
        let profit = -costs[item];
        for (let at = first; at < end; at++) profit += probabilities[at] * prices[columns[at]];
        const next = clamp(x[item] + profit / (balance * itemSums[item]), 1);
        const ahead = 2 * next - x[item];
        x[item] = next;
        if (ahead === 0) continue;
        for (let at = first; at < end; at++) supply[columns[at]] += probabilities[at] * ahead;
      }
      let restLeft = rest;
      for (let element = 0; element < least.length; element++) {
        let need = least[element] - supply[element];
        if (hasRest && room[element] > 0) {
          const weight = weights[element] / meanWeight;
          const profit = restPrice * weight - prices[element];
          const next = clamp(t[element] + profit / (balance * (1 + weight)), room[element]);
          need += 2 * next - t[element];
          restLeft -= (2 * next - t[element]) * weights[element];
          t[element] = next;
        }
        if (need === 0) continue;
        prices[element] = Math.max(0, prices[element] + (balance * need) / elementSums[element]);
      }
      if (hasRest) restPrice = Math.max(0, restPrice + (balance * restLeft) / totalWeight);
    }
    best = Math.max(best, boundAt(program, prices));
    const ratio = distance(prices, oldPrices, elementSums) / distance(x, oldX, itemSums);
    if (ratio > 0) balance *= Math.min(100, ratio / balance) ** 0.2;
  }
  return best;
}

function clamp(value: number, most: number): number {
  return value < 0 ? 0 : value > most ? most : value;
}

function distance(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  return Math.sqrt(a.reduce((sum, each, at) => sum + weights[at] * (each - b[at]) ** 2, 0));
}
