// Two ways for reduced costs to shrink a problem: exactly, and to a promising core
// (Caprara, Fischetti and Toth, Operations Research 47(5), 1999).
import { sizeOf } from './problem.js';
import type { Meter } from './problem.js';
import { DROP, KEEP, TAKE } from './subproblem.js';
import type { Subproblem } from './subproblem.js';
import type { Relaxation } from './volume.js';

/** Drops the items that no cover within the allowance has, and takes those that all have. */
export function provenFates({ bound, reducedCosts }: Relaxation, allowance: number): Uint8Array {
  const fates = new Uint8Array(reducedCosts.length).fill(KEEP);
  reducedCosts.forEach((reduced, item) => {
    if (bound + Math.abs(reduced) > allowance) fates[item] = reduced > 0 ? DROP : TAKE;
  });
  return fates;
}

/** Keeps, for each element, the items of least reduced cost: those it needs and `spare` more. */
export function coreFates(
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
  meter.spent += 4 * sizeOf(problem);
  return fates;
}
