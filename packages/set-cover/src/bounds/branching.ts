// Depth-first branch and bound on the Lagrangian bound, which proves small kernels optimal.
import type { Steps } from '../model/problem.js';
import { DROP, KEEP, TAKE, allKept, restrict } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import { provenFates } from './core.js';
import { relax } from './volume.js';
import type { Relaxation } from './volume.js';

/** Iterations of pricing at each node, which starts from its parent's prices. */
const ITERATIONS = 30;

interface Branch {
  parent: Subproblem;
  fates: Uint8Array;
}

/** Offers every improvement in the kernel and proves the last, unless the work runs out first. */
export function* branchAndBound(kernel: Subproblem, work: number, context: Context): Steps {
  const { best, meter } = context;
  const until = meter.spent + work;
  const open: Branch[] = [{ parent: kernel, fates: allKept(kernel) }];
  for (let branch = open.pop(); branch; branch = open.pop()) {
    if (meter.spent > until) return;
    yield;
    const child = restrict(branch.parent, branch, meter);
    const node = child && best.aim(child);
    if (!node || best.allowance(node) < 0) continue;
    if (node.deficit <= 0) {
      const { target } = best;
      best.offer(node, new Int32Array(0));
      // A raised target may be within reach of this branch too.
      if (best.target > target) open.push(branch);
      continue;
    }
    const allowance = best.allowance(node);
    const relaxation = yield* relax(node, { iterations: ITERATIONS, allowance }, meter);
    if (relaxation.bound > allowance) continue;
    const fates = provenFates(relaxation, allowance);
    const item = mostInDoubt(node, fates, relaxation);
    if (item < 0) open.push({ parent: node, fates });
    else
      for (const fate of [DROP, TAKE]) open.push({ parent: node, fates: fates.with(item, fate) });
  }
  best.prove(kernel, Infinity);
}

/** The undecided item on which the relaxation's indecision costs most, or -1 if there is none. */
function mostInDoubt({ costs }: Subproblem, fates: Uint8Array, { shares }: Relaxation): number {
  let found = -1;
  let most = -1;
  for (let item = 0; item < costs.length; item++) {
    const doubt = costs[item] * shares[item] * (1 - shares[item]);
    if (fates[item] !== KEEP || doubt <= most) continue;
    found = item;
    most = doubt;
  }
  return found;
}
