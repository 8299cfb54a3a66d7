// The order in which the heuristics run. Each round prices the elements, picks a core of
// promising items, dives and searches locally in it, then drops the items that the bound rules out.
import { anneal } from './annealing.js';
import { branchAndBound } from './branching.js';
import type { Context } from './context.js';
import { coreOf, isWorthCopying, provenFates } from './core.js';
import { dive } from './dive.js';
import { greedyCover } from './greedy.js';
import { isFull, sizeOf } from './problem.js';
import type { Steps } from './problem.js';
import { reduced } from './reductions.js';
import { restrict } from './subproblem.js';
import type { Subproblem } from './subproblem.js';
import { cheapestRates, relax } from './volume.js';
import { searchByWeighting } from './weighting.js';

/** Iterations of pricing in the first round. They double each round, up to the second figure. */
const FIRST_ITERATIONS = 20;
const MOST_ITERATIONS = 400;
/** The share of all work so far that each heuristic gets in a round, if pricing may take less. */
const EFFORT = 0.2;
/** Dives wait for good prices. */
const FIRST_DIVING_ROUND = 2;
/** The largest share of the best cover that a dive starts from. */
const MOST_KEPT = 0.7;
/** Scales the work without progress after which the search gives up. */
const STALL = 300;
/** A stalled search over this few items ends with a try at enumeration. */
const FEW_ITEMS = 40;
const BRANCHING_WORK = 2e6;

/** Improves the incumbent until it is proved optimal or the search has stalled. */
export function* search(whole: Subproblem, context: Context): Steps {
  const { best, meter } = context;
  let kernel = yield* reduced(whole, meter);
  kernel.prices.set(cheapestRates(kernel, meter));
  for (let round = 0; kernel.deficit > 0; round++) {
    const iterations = Math.min(MOST_ITERATIONS, FIRST_ITERATIONS * 2 ** round);
    const allowance = best.allowance(kernel);
    const relaxation = yield* relax(
      kernel,
      { iterations, allowance, patience: iterations / 4 },
      meter,
    );
    best.prove(kernel, relaxation.bound);
    yield;
    const work = Math.max(2 * iterations * sizeOf(kernel), EFFORT * meter.spent);
    const core = coreOf(kernel, relaxation, context);
    best.offer(core, greedyCover(core, meter));
    yield;
    if (round >= FIRST_DIVING_ROUND) yield* diveRepeatedly(core, work, context);
    const start = greedyCover(core, meter, best.within(core));
    yield* (isFull(core) ? searchByWeighting : anneal)(core, { start, work }, context);
    if (hasStalled(kernel, context)) {
      if (kernel.costs.length <= FEW_ITEMS) branchAndBound(kernel, BRANCHING_WORK, context);
      return;
    }
    const fates = provenFates(relaxation, best.allowance(kernel));
    if (!isWorthCopying(fates)) continue;
    const smaller = restrict(kernel, { fates }, meter);
    if (!smaller) return best.prove(kernel, Infinity);
    kernel = yield* reduced(smaller, meter);
  }
  best.offer(kernel, new Int32Array(0));
  best.prove(kernel, 0);
}

/** The first dive starts afresh, and the others from a random part of the best cover. */
function* diveRepeatedly(core: Subproblem, work: number, context: Context): Steps {
  const { best, meter, random } = context;
  const until = meter.spent + work;
  for (let share = 0; meter.spent < until; share = MOST_KEPT * random()) {
    const kept = best.within(core).filter(() => random() < share);
    yield* dive(core, kept, context);
    yield;
  }
}

/** The patience grows so fast with the size that only small problems ever exhaust it. */
function hasStalled(kernel: Subproblem, { best, meter }: Context): boolean {
  const side = Math.min(kernel.costs.length, kernel.needs.length);
  return meter.spent - best.foundAt > STALL * side * sizeOf(kernel);
}
