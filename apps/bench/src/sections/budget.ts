import { compare, type ComparedPolicy } from '@subcover/engine';
import { workerPool } from '@subcover/engine/node';
import { modelOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

const TRIALS = 4000;

/** The value that a budget buys, beside the greedy order in one round and fully adaptive greedy. */
export async function budget({ suite }: Context): Promise<void> {
  const row = table('Mean value within a budget', [
    'Case',
    'Budget',
    'tuned, 1 round',
    '2 rounds',
    '3 rounds',
    'score, 1 round',
    'greedy, adaptive',
  ]);
  for (const { budget, ...each } of suite.budgets) {
    const model = await modelOf(each);
    const options = { budget, trials: TRIALS, budgetCurve: false, executor: workerPool() };
    const tuned = await compare(model, { ...options, rounds: [1, 2, 3] });
    const others = await compare(model, { ...options, rounds: [1], policies: ['score', 'greedy'] });
    row(each.name, figure(budget), ...[...tuned.results, ...others.results].map(value));
  }
}

function value({ expectedValue, exact }: ComparedPolicy): string {
  const { mean = NaN, high = NaN } = expectedValue ?? {};
  return exact ? figure(mean) : `${figure(mean)} ± ${figure(high - mean, 1)}`;
}
