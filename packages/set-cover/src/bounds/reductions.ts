// Reductions that keep at least one cheapest cover: free and forced items, dominated items and
// implied elements (Garfinkel and Nemhauser, Integer Programming, 1972, chapter 8).
import { isFull, sizeOf, slackOf } from '../model/problem.js';
import type { Meter, Steps } from '../model/problem.js';
import { DROP, KEEP, TAKE, allKept, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import { removeNested } from './nested-sets.js';

/** A pass that decides less than this share of the items and elements is not worth a copy. */
const WORTHWHILE = 0.01;

/** Reduces the problem until little more comes of it. The result has no cost or weight of 0. */
export function* reduced(start: Subproblem, meter: Meter): Steps<Subproblem> {
  let problem = start;
  while (problem.deficit > 0) {
    const { costs, needs } = problem;
    const fates = allKept(problem);
    const implied = new Uint8Array(needs.length);
    const enough = WORTHWHILE * (costs.length + needs.length);
    let decided = takeForced(problem, fates, meter);
    if (decided <= enough) {
      if (isFull(problem)) decided += markImplied(problem, implied, meter);
      yield;
      decided += dropDominated(problem, fates, meter);
    }
    if (decided <= enough && !costs.includes(0) && !problem.weights.includes(0)) break;
    const smaller = restrict(problem, { fates, implied }, meter);
    // Only rounding at the very edge of the deficit can put it out of reach.
    if (!smaller) break;
    problem = smaller;
    yield;
  }
  return problem;
}

/** Takes the items that cost nothing, and those without which the deficit is out of reach. */
function takeForced(problem: Subproblem, fates: Uint8Array, meter: Meter): number {
  const { costs, needs, weights } = problem;
  const { starts, columns } = problem.byElement;
  const slack = slackOf(problem);
  const losses = new Float64Array(costs.length);
  for (let element = 0; element < needs.length; element++) {
    if (starts[element + 1] - starts[element] > needs[element]) continue;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      losses[columns[at]] += weights[element];
    }
  }
  let count = 0;
  for (let item = 0; item < costs.length; item++) {
    if (costs[item] > 0 && losses[item] <= slack) continue;
    fates[item] = TAKE;
    count++;
  }
  meter.spent += sizeOf(problem);
  return count;
}

/** An element is implied by one that needs as much and has only items of its own. */
function markImplied(problem: Subproblem, implied: Uint8Array, meter: Meter): number {
  const { needs, byElement, byItem } = problem;
  return removeNested({ sets: byElement, holders: byItem, removed: implied }, meter, {
    applies: () => true,
    allows: (subset, superset) => needs[subset] >= needs[superset],
    loser: 'superset',
  });
}

/** An item is dominated by one no dearer that has all its elements, if each is needed once. */
function dropDominated(problem: Subproblem, fates: Uint8Array, meter: Meter): number {
  const { costs, needs, byElement, byItem } = problem;
  const { starts, columns } = byItem;
  const removed = new Uint8Array(costs.length);
  const count = removeNested({ sets: byItem, holders: byElement, removed }, meter, {
    applies(item) {
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        if (needs[columns[at]] > 1) return false;
      }
      return fates[item] === KEEP;
    },
    allows: (subset, superset) => costs[superset] <= costs[subset],
    loser: 'subset',
  });
  removed.forEach((mark, item) => {
    if (mark) fates[item] = DROP;
  });
  return count;
}
