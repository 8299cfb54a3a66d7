// The order in which the methods run. Each round prices the elements, picks a core of promising
// items and searches in it, then drops the items that the bound rules out.
import { branchAndBound } from '../bounds/branching.js';
import { coreOf, isWorthCopying, provenFates } from '../bounds/core.js';
import { reduced } from '../bounds/reductions.js';
import { cheapestRates, relax } from '../bounds/volume.js';
import { anneal } from '../heuristics/annealing.js';
import { diveRepeatedly } from '../heuristics/dive.js';
import { greedyCover } from '../heuristics/greedy.js';
import { refine } from '../heuristics/refinement.js';
import { searchByWeighting } from '../heuristics/weighting.js';
import { isFull, sizeOf } from '../model/problem.js';
import type { Steps } from '../model/problem.js';
import { coveredBy, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from './context.js';

/** Iterations of pricing in the first round. They double each round, up to the second figure. */
const FIRST_ITERATIONS = 20;
const MOST_ITERATIONS = 400;
/** Each round's search takes at least this share of all the work before it. */
const GROWTH = 0.5;
/** The methods that follow prices wait for good ones. */
const FIRST_PRICED_ROUND = 2;
const MOST_TRUST = 0.8;
/** Prices are no guide when the bound is this share below the best cost. */
const WIDEST_GAP = 0.2;
/** Scales the work without progress after which the search gives up. */
const STALL = 300;
const LEAST_STALL = 3e7;
/** Branching has a chance of finishing on this few items, and on more if prices guide it. */
const FEW_ITEMS = 60;
const FEW_PRICED_ITEMS = 300;

/** Improves the incumbent until it is proved optimal, the search stalls or the meter reads `work`. */
export function improve(whole: Subproblem, work: number, context: Context): void {
  const steps = search(whole, context);
  while (context.meter.spent < work && !context.best.isOptimal && !steps.next().done);
}

function* search(whole: Subproblem, context: Context): Steps {
  const { best, meter } = context;
  const began = meter.spent;
  let kernel = best.aim(whole);
  kernel &&= yield* reduced(kernel, meter);
  kernel?.prices.set(cheapestRates(kernel, meter));
  for (let round = 0; kernel; round++) {
    const iterations = Math.min(MOST_ITERATIONS, FIRST_ITERATIONS * 2 ** round);
    const allowance = best.allowance(kernel);
    const patience = iterations / 4;
    const relaxation = yield* relax(kernel, { iterations, allowance, patience }, meter);
    best.prove(kernel, relaxation.bound);
    yield;

    const work = Math.max(iterations * sizeOf(kernel), GROWTH * (meter.spent - began));
    const trust =
      round < FIRST_PRICED_ROUND ? 0 : trustIn(relaxation.bound, best.allowance(kernel));
    const core = coreOf(kernel, relaxation, context);
    yield* searchCore(core, { byPrices: trust * work, locally: (1 - trust) * work }, context);
    if (kernel.costs.length <= (trust > 0 ? FEW_PRICED_ITEMS : FEW_ITEMS))
      yield* branchAndBound(kernel, work, context);
    if (hasStalled(kernel, context)) return;

    const fates = provenFates(relaxation, best.allowance(kernel));
    if (isWorthCopying(fates)) {
      kernel = restrict(kernel, { fates }, meter);
      kernel &&= yield* reduced(kernel, meter);
    }
    kernel &&= best.aim(kernel);
  }
  best.prove(whole, Infinity);
}

/** The share of a round for the methods that follow prices. Local search has the rest. */
function trustIn(bound: number, allowance: number): number {
  return MOST_TRUST * Math.max(0, 1 - (1 - bound / allowance) / WIDEST_GAP);
}

function* searchCore(
  core: Subproblem,
  { byPrices, locally }: { byPrices: number; locally: number },
  context: Context,
): Steps {
  const { best, meter } = context;
  const start = (): Int32Array => greedyCover(core, meter, { start: best.within(core) });
  best.offer(core, greedyCover(core, meter));
  yield;
  if (core.deficit <= 0) return;
  if (isFull(core)) {
    if (byPrices > 0) yield* refine(core, byPrices, context);
    return yield* searchByWeighting(core, { start: start(), work: locally }, context);
  }
  // Dives and annealing choose what to leave out, and refinement covers the rest for less.
  yield* diveRepeatedly(core, byPrices / 2, context);
  const rest = byPrices > 0 && coveredBy(core, start(), meter);
  if (rest) yield* refine(rest, byPrices / 2, context);
  yield* anneal(core, { start: start(), work: locally }, context);
}

/** The patience grows so fast with the size that only small problems ever exhaust it. */
function hasStalled(kernel: Subproblem, { best, meter }: Context): boolean {
  const side = Math.min(kernel.costs.length, kernel.needs.length);
  return meter.spent - best.foundAt > Math.max(LEAST_STALL, STALL * side * sizeOf(kernel));
}
