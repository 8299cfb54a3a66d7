export type { CoverProblem } from './problem.js';
export { solveBudget } from './solve-budget.js';
export type { BudgetSolution } from './solve-budget.js';
export { solveCover } from './solve-cover.js';
export type { CoverSolution } from './solve-cover.js';
export type { SolveOptions } from './options.js';
