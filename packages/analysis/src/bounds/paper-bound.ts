// LP (2) of Agarwal, Assadi and Khanna (SODA 2019), section 4.1.

import { historyOf, problemOf } from '@subcover/core';
import type { ExactOptions } from '@subcover/exact';
import { certain, Space, Spread, tooLarge, Work } from '@subcover/exact/internal';
import type { Instance } from '@subcover/types';
import type { Program } from './program.js';
import { loadHighs } from './simplex.js';
import { solve } from './solve.js';
import type { SolverOptions } from './solver-options.js';

/** The program has a constraint for every set of items. */
const MOST_ITEMS = 16;
const SOLVER_WORK = 2e9;

export interface PaperBoundOptions<Outcome> extends ExactOptions<Outcome>, SolverOptions {}

/**
 * The optimum P of the paper's LP (2), which is at most the cost of the best adaptive policy
 * (Lemma 4.2). It takes any function with finite supports, on up to 16 items.
 */
export async function paperBound<Outcome>(
  instance: Instance<Outcome>,
  options: PaperBoundOptions<Outcome> = {},
): Promise<number> {
  const { history = historyOf(instance), maxWork } = options;
  const space = new Space(problemOf(instance), history, new Work(maxWork));
  if (space.items.length > MOST_ITEMS) throw tooLarge(`LP (2) takes at most ${MOST_ITEMS} items`);
  const start = space.locate(history);
  if (start === undefined || space.isOver(start.state, start.left)) return 0;
  const program = programOf(space.costs, expectedShares(space, start.state));
  return solve(await loadHighs(options), program, SOLVER_WORK).value;
}

interface Shares {
  /** F(A) / Q for each set A, with f cut off at the target. */
  readonly F: Float64Array;
  /** Stands for Q. The paper's is 1, as it assumes that the target is always reached. */
  readonly chance: number;
}

function expectedShares<Outcome>(space: Space<Outcome>, state: number): Shares {
  const m = space.items.length;
  const Q = space.states.deficit(state);
  const F = new Float64Array(2 ** m);
  const visit = (A: number, first: number, short: Spread): void => {
    F[A] = 1 - short.sum((each) => space.states.deficit(each) / Q);
    for (let i = first; i < m; i++) {
      const after = new Spread();
      space.advance(short, i, 0, after);
      visit(A | (1 << i), i + 1, after);
    }
  };
  visit(0, 0, certain(state));
  return { F, chance: space.chance(state, F.length - 1) };
}

/** For each A: Σ F_A(i) · y_i ≥ Q − 2 F(A). The sets take the place of a covering program's elements. */
function programOf(costs: readonly number[], { F, chance }: Shares): Program {
  const sets = [...F.keys()].filter((A) => chance - 2 * F[A] > 0);
  const starts = [0];
  const columns: number[] = [];
  const gains: number[] = [];
  for (let i = 0; i < costs.length; i++) {
    for (const [row, A] of sets.entries()) {
      const gain = F[A | (1 << i)] - F[A];
      if (gain <= 0) continue;
      columns.push(row);
      gains.push(gain);
    }
    starts.push(columns.length);
  }
  const none = new Float64Array(sets.length);
  return {
    costs: Float64Array.from(costs),
    byItem: {
      starts: Int32Array.from(starts),
      columns: Int32Array.from(columns),
      probabilities: Float64Array.from(gains),
    },
    least: Float64Array.from(sets, (A) => chance - 2 * F[A]),
    room: none,
    weights: none,
    rest: 0,
  };
}
