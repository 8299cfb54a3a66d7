import type { Highs } from 'highs';
import { firstOrderBound } from './first-order.js';
import { boundAt, priceScale, type Program } from './program.js';
import { simplex } from './simplex.js';

/** Setting HiGHS up takes as long as this many iterations. */
const SETUP_ITERATIONS = 200;

const MOST_STEPS = 5000;

export interface Solved {
  readonly value: number;
  /** False if the program's optimum may be well above `value`. */
  readonly isOptimal: boolean;
  /** The elements' prices at the optimum, if it was found, which give `value`. */
  readonly prices?: Float64Array;
}

/** The work of one iteration of either method, counted in visits to a pair. */
export function passWork({
  byItem,
  costs,
  least,
}: Pick<Program, 'byItem' | 'costs' | 'least'>): number {
  return byItem.columns.length + 4 * costs.length + 8 * least.length;
}

/** The optimum if the simplex method finds it within `work`, and otherwise a lower value. */
export function solve(highs: Highs | undefined, program: Program, work: number): Solved {
  const pass = passWork(program);
  const iterations = work / pass - SETUP_ITERATIONS;
  // With fewer iterations than this, the simplex method has little hope.
  if (highs !== undefined && iterations >= Math.min(program.least.length, program.costs.length)) {
    const prices = simplex(highs, program, iterations);
    if (prices !== undefined) return { ...bestCapped(program, prices), isOptimal: true };
    work /= 2;
  }
  const steps = Math.min(MOST_STEPS, Math.floor(work / pass / 2));
  return { value: firstOrderBound(program, steps), isOptimal: false };
}

/** An element that one item must cover can get a huge price, whose rounding would drown the bound. */
function bestCapped(
  program: Program,
  prices: Float64Array,
): { value: number; prices: Float64Array } {
  const highest = prices.reduce((most, price) => Math.max(most, price), 0);
  let best = { value: boundAt(program, prices), prices };
  for (let cap = 1000 * priceScale(program); cap < highest; cap *= 1000) {
    const capped = prices.map((price) => Math.min(price, cap));
    const value = boundAt(program, capped);
    if (value > best.value) best = { value, prices: capped };
  }
  return best;
}
