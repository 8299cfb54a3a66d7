// The volume algorithm (Barahona and Anbil, Mathematical Programming 87(3), 2000): subgradient
// ascent along a running average, which also estimates the linear relaxation's solution.
import type { CoverProblem, Meter, Steps } from '../model/problem.js';
import type { Subproblem } from '../model/subproblem.js';
import { Lagrangian } from './lagrangian.js';

export interface Relaxation {
  /** No cover of the subproblem costs less. */
  bound: number;
  reducedCosts: Float64Array;
  /** Roughly how much of each item the linear relaxation buys, from 0 to 1. */
  shares: Float64Array;
}

export interface RelaxOptions {
  iterations: number;
  /** Stop once the bound is above this. */
  allowance: number;
  /** Stop if this many iterations bring no gain at all. Default: never. */
  patience?: number;
}

/** The running averages remember about this share of the iterations. */
const MEMORY = 0.1;
/** The pace is the share of the gap to the best cover that a step aims to close. */
const FIRST_PACE = 0.1;
const LEAST_PACE = 1e-3;
const GROWTH = 1.2;

/** Each element's least cost per element among its items. No item profits at these prices. */
export function cheapestRates({ costs, needs, byItem }: CoverProblem, meter: Meter): Float64Array {
  const { starts, columns } = byItem;
  const rates = new Float64Array(needs.length).fill(Infinity);
  for (let item = 0; item < costs.length; item++) {
    const rate = costs[item] / (starts[item + 1] - starts[item]);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (rate < rates[columns[at]]) rates[columns[at]] = rate;
    }
  }
  meter.spent += starts[costs.length];
  return rates;
}

/** Improves the subproblem's prices in place. */
export function* relax(
  problem: Subproblem,
  { iterations, allowance, patience = iterations }: RelaxOptions,
  meter: Meter,
): Steps<Relaxation> {
  const { prices } = problem;
  const lagrangian = new Lagrangian(problem, meter);
  const { reducedCosts, shortfalls } = lagrangian;
  const firstBound = lagrangian.evaluate(prices);
  let bound = firstBound;
  const bestReducedCosts = reducedCosts.slice();
  const ascent = new Ascent(prices, shortfalls.slice(), cheapestRates(problem, meter));
  const shares = new Float64Array(reducedCosts.length);
  blendShares(shares, reducedCosts, 1);
  const leastBlend = Math.min(0.1, 1 / (MEMORY * iterations));
  let pace = FIRST_PACE;
  for (let iteration = 1; iteration <= iterations && bound <= allowance; iteration++) {
    if (iteration > patience && bound === firstBound) break;
    if (!ascent.propose(pace * Math.max(allowance - bound, 0.02 * allowance))) break;
    const value = lagrangian.evaluate(ascent.trial);
    const blend = Math.max(leastBlend, 3 / (iteration + 3));
    const agrees = ascent.turnTowards(shortfalls, blend);
    blendShares(shares, reducedCosts, blend);
    if (value > bound) {
      bound = value;
      prices.set(ascent.trial);
      bestReducedCosts.set(reducedCosts);
      if (agrees) pace = Math.min(2, pace * GROWTH);
    } else pace = Math.max(LEAST_PACE, pace * (1 - 2 * leastBlend));
    meter.spent += 100 + 8 * prices.length + 2 * shares.length;
    yield;
  }
  return { bound, reducedCosts: bestReducedCosts, shares };
}

/** The averaged subgradient, and the prices that a step along it leads to. */
class Ascent {
  readonly trial: Float64Array;
  /** Dear elements take longer steps, or cheap ones would set the pace for all. */
  private readonly scales: Float64Array;

  constructor(
    private readonly prices: Float64Array,
    private readonly direction: Float64Array,
    rates: Float64Array,
  ) {
    this.trial = new Float64Array(prices.length);
    this.scales = rates.map(Math.sqrt);
  }

  /** Steps as far as would raise a linear bound by `rise`. False if there is nowhere to go. */
  propose(rise: number): boolean {
    const { prices, direction, scales, trial } = this;
    let norm = 0;
    for (let at = 0; at < prices.length; at++) {
      if (prices[at] > 0 || direction[at] > 0) norm += scales[at] * direction[at] * direction[at];
    }
    if (norm < 1e-12) return false;
    const length = rise / norm;
    for (let at = 0; at < prices.length; at++) {
      trial[at] = Math.max(0, prices[at] + length * scales[at] * direction[at]);
    }
    return true;
  }

  /** Blends in the trial's subgradient, and says whether it pointed the same way. */
  turnTowards(subgradient: Float64Array, blend: number): boolean {
    const { direction, scales, trial } = this;
    let product = 0;
    for (let at = 0; at < direction.length; at++) {
      if (trial[at] > 0) product += scales[at] * direction[at] * subgradient[at];
      direction[at] += blend * (subgradient[at] - direction[at]);
    }
    return product >= 0;
  }
}

function blendShares(shares: Float64Array, reducedCosts: Float64Array, blend: number): void {
  for (let item = 0; item < shares.length; item++) {
    shares[item] += blend * ((reducedCosts[item] < 0 ? 1 : 0) - shares[item]);
  }
}
