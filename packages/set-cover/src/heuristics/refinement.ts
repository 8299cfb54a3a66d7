// Refinement (Caprara, Fischetti and Toth, Operations Research 47(5), 1999): keep part of a cover,
// and build the rest again.
import { costOf } from '../model/problem.js';
import type { Steps } from '../model/problem.js';
import { TAKE, allKept, lifted, rebased, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import { coverInTheMiddle } from './middle.js';

/** Each try frees a share of the cover between this and all of it. */
const LEAST_FREED = 0.2;

/**
 * Builds a cover and refines it for this much work. It starts afresh, not from the best cover,
 * whose neighbourhood earlier rounds have searched.
 */
export function* refine(core: Subproblem, work: number, context: Context): Steps {
  const { best, meter, random } = context;
  const until = meter.spent + work;
  const base = rebased(core);
  let cover = yield* coverInTheMiddle(core, context);
  best.offer(core, cover);
  while (meter.spent < until) {
    const freed = LEAST_FREED ** random();
    const fates = allKept(core);
    for (const item of cover) if (random() > freed) fates[item] = TAKE;
    const rest = restrict(base, { fates }, meter);
    if (!rest) return;
    const rebuilt = lifted(rest, yield* coverInTheMiddle(rest, context));
    // Ties are accepted, so that the cover drifts across plateaus.
    if (costOf(core, rebuilt) <= costOf(core, cover)) cover = rebuilt;
    best.offer(core, cover);
    yield;
  }
}
