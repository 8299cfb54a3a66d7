// Column fixing (Caprara, Fischetti and Toth, Operations Research 47(5), 1999): take the items
// that the relaxation is surest of, price what is left again, and repeat.
import { provenFates } from '../bounds/core.js';
import { relax } from '../bounds/volume.js';
import type { Steps } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';
import { TAKE, allKept, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import { greedyCover } from './greedy.js';

const ITERATIONS = 80;
/** Each level takes at least this share of the items that the relaxation buys. */
const STRIDE = 0.1;
/** Chance moves an item's share by up to this much, so that dives differ. */
const NOISE = 0.2;
/** The largest share of the best cover that a dive starts from. */
const MOST_KEPT = 0.7;

/** The first dive starts afresh, and the others from a random part of the best cover. */
export function* diveRepeatedly(core: Subproblem, work: number, context: Context): Steps {
  const { best, meter, random } = context;
  const until = meter.spent + work;
  for (let share = 0; meter.spent < until; share = MOST_KEPT * random()) {
    const aimed = best.aim(core);
    if (!aimed) return;
    const kept = best.within(core).filter(() => random() < share);
    yield* dive(aimed, kept, context);
    yield;
  }
}

/** Takes `kept`, then dives until the problem is covered or the bound rules out an improvement. */
function* dive(start: Subproblem, kept: Int32Array, context: Context): Steps {
  const { best, meter } = context;
  let fates = allKept(start);
  for (const item of kept) fates[item] = TAKE;
  let problem = restrict(start, { fates }, meter);
  while (problem) {
    const allowance = best.allowance(problem);
    const relaxation = yield* relax(problem, { iterations: ITERATIONS, allowance }, meter);
    if (relaxation.bound > allowance) return;
    best.offer(problem, greedyCover(problem, meter));
    yield;
    if (problem.deficit <= 0) return;
    fates = provenFates(relaxation, allowance);
    for (const item of surest(relaxation.shares, context)) fates[item] = TAKE;
    problem = restrict(problem, { fates }, meter);
  }
}

function surest(shares: Float64Array, { random, meter }: Context): Int32Array {
  const bought = shares.reduce((sum, share) => sum + share, 0);
  const most = shares.reduce((largest, share) => Math.max(largest, share), 0);
  const items = indicesWhere(shares.length, (item) => shares[item] >= most / 4);
  const keys = new Float64Array(shares.length);
  for (const item of items) keys[item] = shares[item] + NOISE * random();
  meter.spent += 10 * shares.length + 50 * items.length;
  return items.sort((a, b) => keys[b] - keys[a]).subarray(0, Math.max(1, STRIDE * bought));
}
