// The volume algorithm (Barahona and Anbil, Mathematical Programming 87(3), 2000): subgradient
// ascent along a running average, which also estimates the linear relaxation's solution.
import { Lagrangian } from './lagrangian.js';
import type { Meter, Steps } from './problem.js';
import type { Subproblem } from './subproblem.js';

export interface Relaxation {
  /** No cover of the subproblem costs less. */
  bound: number;
  reducedCosts: Float64Array;
  /** Roughly how much of each item the linear relaxation buys, from 0 to 1. */
  shares: Float64Array;
}

/** The weight of the newest iteration in the running averages. */
const BLEND = 0.05;
/** The step grows after a success, and shrinks after this many failures in a row. */
const PATIENCE = 6;
const GROWTH = 1.2;
const DECAY = 0.7;
/** A step aims to close this share of the gap between the bound and the best cover. */
const FIRST_PACE = 0.1;
const LEAST_PACE = 1e-3;

/** Prices each element at its items' least cost per element, which no item can profit from. */
export function setFirstPrices({ costs, byItem, prices }: Subproblem): void {
  const { starts, columns } = byItem;
  prices.fill(Infinity);
  for (let item = 0; item < costs.length; item++) {
    const rate = costs[item] / (starts[item + 1] - starts[item]);
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (rate < prices[columns[at]]) prices[columns[at]] = rate;
    }
  }
}

/** Improves the subproblem's prices in place. Stops early once the bound is above `allowance`. */
export function* relax(
  problem: Subproblem,
  { iterations, allowance }: { iterations: number; allowance: number },
  meter: Meter,
): Steps<Relaxation> {
  const { prices } = problem;
  const lagrangian = new Lagrangian(problem, meter);
  const { reducedCosts, shortfalls } = lagrangian;
  let bound = lagrangian.evaluate(prices);
  const direction = shortfalls.slice();
  const shares = reducedCosts.map((reduced) => (reduced < 0 ? 1 : 0));
  const trial = new Float64Array(prices.length);
  let pace = FIRST_PACE;
  let failures = 0;
  for (let iteration = 1; iteration <= iterations && bound <= allowance; iteration++) {
    const rise = pace * Math.max(allowance - bound, 0.02 * allowance);
    if (!stepAlong(direction, { from: prices, to: trial, rise })) break;
    const value = lagrangian.evaluate(trial);
    const blend = Math.max(Math.min(BLEND, 10 / iteration), 1 / (iteration + 1));
    const agreement = blendDirection(direction, shortfalls, blend);
    blendShares(shares, reducedCosts, blend);
    if (value > bound) {
      bound = value;
      prices.set(trial);
      failures = 0;
      if (agreement >= 0) pace = Math.min(2, pace * GROWTH);
    } else if (++failures % PATIENCE === 0) pace = Math.max(LEAST_PACE, pace * DECAY);
    meter.spent += 100 + 6 * prices.length + 2 * shares.length;
    yield;
  }
  lagrangian.evaluate(prices);
  return { bound, reducedCosts, shares };
}

/** Moves as far as would raise a linear bound by `rise`. False if there is nowhere to go. */
function stepAlong(
  direction: Float64Array,
  { from, to, rise }: { from: Float64Array; to: Float64Array; rise: number },
): boolean {
  let norm = 0;
  for (let at = 0; at < from.length; at++) {
    if (from[at] > 0 || direction[at] > 0) norm += direction[at] * direction[at];
  }
  if (norm < 1e-12) return false;
  const length = rise / norm;
  for (let at = 0; at < from.length; at++) to[at] = Math.max(0, from[at] + length * direction[at]);
  return true;
}

/** Returns the inner product of the two, before blending. */
function blendDirection(direction: Float64Array, newest: Float64Array, blend: number): number {
  let product = 0;
  for (let at = 0; at < direction.length; at++) {
    product += direction[at] * newest[at];
    direction[at] += blend * (newest[at] - direction[at]);
  }
  return product;
}

function blendShares(shares: Float64Array, reducedCosts: Float64Array, blend: number): void {
  for (let item = 0; item < shares.length; item++) {
    shares[item] += blend * ((reducedCosts[item] < 0 ? 1 : 0) - shares[item]);
  }
}
