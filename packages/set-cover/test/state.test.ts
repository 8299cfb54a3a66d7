import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Lagrangian } from '../src/bounds/lagrangian.js';
import { Selection } from '../src/model/selection.js';
import { wholeProblem } from '../src/model/whole.js';
import {
  bruteForce,
  costOf,
  problemOf,
  range,
  smallProblems,
  stream,
  valueOf,
} from './problems.js';

describe('the Lagrangian bound', () => {
  it('is never above the optimum, whatever the prices', () => {
    fc.assert(
      fc.property(smallProblems({ items: 9 }), fc.nat(), (problem, seed) => {
        const random = stream(seed);
        const prices = problem.weights.map(() => Math.floor(4 * random()) / 4);
        const bound = new Lagrangian(problem, { spent: 0 }).evaluate(prices);
        expect(bound).toBeLessThanOrEqual(bruteForce(problem) + 1e-6);
      }),
    );
  });

  it('waives the dearest needs of a partial cover', () => {
    const problem = { ...problemOf([5, 1, 4, 2], [[0], [1], [2], [3]]), deficit: 2.5 };
    expect(new Lagrangian(problem, { spent: 0 }).evaluate(problem.costs)).toBe(1 + 2 + 4 / 2);
  });
});

describe('a selection', () => {
  it('agrees with a recomputation after any moves and penalties', () => {
    const moves = fc.array(fc.nat(), { minLength: 20, maxLength: 40 });
    fc.assert(
      fc.property(smallProblems(), moves, (problem, picks) => {
        const penalties = problem.weights.map((_, element) => 1 + (element % 4));
        const selection = new Selection(wholeProblem(problem), penalties, { spent: 0 });
        const all = range(problem.costs.length);
        for (const pick of picks) {
          const item = pick % all.length;
          if (selection.chosen[item]) selection.remove(item);
          else selection.add(item);
          if (selection.shortCount > 0) {
            selection.penalise(selection.short[pick % selection.shortCount], 3);
          }
        }
        const chosen = all.filter((item) => selection.chosen[item]);
        const scores = all.map((item) => {
          const others = chosen.filter((other) => other !== item);
          return (
            valueOf(problem, [...others, item], penalties) - valueOf(problem, others, penalties)
          );
        });
        const short = range(problem.needs.length).filter((element) => {
          const only = penalties.map((_, other) => Number(other === element));
          return valueOf(problem, chosen, only) < problem.needs[element];
        });
        expect([...selection.scores]).toEqual(scores);
        expect([...selection.short.slice(0, selection.shortCount).sort()]).toEqual(short);
        expect(selection.cost).toBeCloseTo(costOf(problem, chosen), 9);
        expect(selection.deficit).toBeCloseTo(problem.deficit - valueOf(problem, chosen), 9);
      }),
    );
  });
});
