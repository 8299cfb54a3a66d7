// Two ways for reduced costs to shrink a problem: exactly, and to a promising core
// (Caprara, Fischetti and Toth, Operations Research 47(5), 1999).
import { sizeOf } from '../model/problem.js';
import type { Meter } from '../model/problem.js';
import { DROP, KEEP, TAKE, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import type { Relaxation } from './volume.js';

/** A core has this many spare items for each element, and by chance up to `WIDEST` times more. */
const SPARE = 4;
const WIDEST = 3;
/** Chance adds up to this share of an item's cost to its reduced cost. */
const NOISE = 0.01;
/** Items join up to this many times the mean reduced cost that an improvement can afford. */
const REACH = 3;
/** At most about this many items join on reduced cost alone, for each item of the best cover. */
const MOST_PER_CHOSEN = 100;

/** Drops the items that no cover within the allowance has, and takes those that all have. */
export function provenFates({ bound, reducedCosts }: Relaxation, allowance: number): Uint8Array {
  const fates = new Uint8Array(reducedCosts.length).fill(KEEP);
  reducedCosts.forEach((reduced, item) => {
    if (bound + Math.abs(reduced) > allowance) fates[item] = reduced > 0 ? DROP : TAKE;
  });
  return fates;
}

/** The best cover's items and those of low reduced cost. Its width varies by chance. */
export function coreOf(problem: Subproblem, relaxation: Relaxation, context: Context): Subproblem {
  const { best, meter, random } = context;
  const { costs } = problem;
  // Without the noise, tied items would always lose to the same few.
  const reducedCosts = relaxation.reducedCosts.map(
    (reduced, item) => reduced + NOISE * costs[item] * random(),
  );
  const spare = Math.round(SPARE * WIDEST ** random());
  const fates = bestForEachElement(problem, { reducedCosts, spare }, meter);
  const chosen = best.within(problem);
  for (const item of chosen) fates[item] = KEEP;
  // The wider the gap for each chosen item, the less the reduced costs can be trusted.
  const gap = (best.allowance(problem) - relaxation.bound) / Math.max(1, chosen.length);
  const limit = Math.min(REACH * gap, roughlyNth(reducedCosts, MOST_PER_CHOSEN * chosen.length));
  const reach = limit * (1 - random() / 2);
  reducedCosts.forEach((reduced, item) => {
    if (reduced < reach) fates[item] = KEEP;
  });
  return (isWorthCopying(fates) && restrict(problem, { fates }, meter)) || problem;
}

/** Whether these fates shrink a problem by enough to pay for the copy. */
export function isWorthCopying(fates: Uint8Array): boolean {
  return fates.reduce((kept, fate) => kept + Number(fate === KEEP), 0) <= 0.85 * fates.length;
}

/** About the nth smallest value, judged from an even sample. */
function roughlyNth(values: Float64Array, n: number): number {
  const stride = Math.ceil(values.length / 1000);
  const sample = values.filter((_, index) => index % stride === 0).sort();
  return sample[Math.min(sample.length - 1, Math.floor(n / stride))];
}

/** Keeps, for each element, the items of least reduced cost: those it needs and `spare` more. */
function bestForEachElement(
  problem: Subproblem,
  { reducedCosts, spare }: { reducedCosts: Float64Array; spare: number },
  meter: Meter,
): Uint8Array {
  const { needs } = problem;
  const { starts, columns } = problem.byElement;
  const fates = new Uint8Array(reducedCosts.length).fill(DROP);
  const best = new Int32Array(needs.reduce((most, need) => Math.max(most, need), 0) + spare);
  for (let element = 0; element < needs.length; element++) {
    const wanted = needs[element] + spare;
    let size = 0;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      const reduced = reducedCosts[columns[at]];
      if (size === wanted && reduced >= reducedCosts[best[size - 1]]) continue;
      let place = size < wanted ? size++ : size - 1;
      for (; place > 0 && reducedCosts[best[place - 1]] > reduced; place--) {
        best[place] = best[place - 1];
      }
      best[place] = columns[at];
    }
    for (let place = 0; place < size; place++) fates[best[place]] = KEEP;
  }
  meter.spent += 4 * sizeOf(problem) + 30 * reducedCosts.length;
  return fates;
}
