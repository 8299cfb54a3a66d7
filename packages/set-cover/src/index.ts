export { cheapestCover, maximumCoverage } from './named/solve.js';
export type { Amounts, BudgetOptions, Cover, CoverOptions, Coverage, Sets } from './named/types.js';
export type { SolveOptions } from './options.js';
export type { CoverProblem } from './model/problem.js';
export { solveBudget } from './solve-budget.js';
export type { BudgetSolution } from './solve-budget.js';
export { solveCover } from './solve-cover.js';
export type { CoverSolution } from './solve-cover.js';
