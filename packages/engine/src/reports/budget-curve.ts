import type { Interval } from '@subcover/analysis';
import { evaluate } from '../figures/evaluate.js';
import type { Figures } from '../figures/figures.js';
import type { RunOptions } from '../options.js';
import type { PolicySpec } from '../request/policy.js';
import { withShareOfEffort } from '../request/request.js';
import { withGoal, type Setup } from '../request/setup.js';
import { withScheduler } from '../work/scheduler.js';

/** The other budgets, as multiples of the one given. They are planned with a share of the effort. */
const MULTIPLES = [0.25, 0.5, 0.75, 1, 1.5, 2, 3];
const EFFORT = 0.2;

/** What one budget buys. */
export interface BudgetPoint {
  readonly budget: number;
  readonly expectedValue: Interval;
  /** How much of it is spent, on average. */
  readonly meanCost: number;
}

/** Value against budget for one policy, whose figures at the budget that was given are known. */
export async function budgetCurve<Outcome>(
  whole: Setup<Outcome>,
  spec: PolicySpec,
  known: Figures,
  options: RunOptions & { readonly trials?: number },
): Promise<BudgetPoint[]> {
  const { request, problem } = whole;
  const asked = request.goal.budget ?? 0;
  const due = problem.required.reduce((sum, item) => sum + problem.charges[item], 0);
  const budgets = MULTIPLES.map((times) =>
    times === 1 ? asked : Number((times * asked).toPrecision(3)),
  );
  const points: BudgetPoint[] = [];
  for (const budget of new Set(budgets.filter((each) => each >= due || each === asked))) {
    const figuresOf = async (): Promise<Figures> => {
      const setup = withGoal({ ...whole, request: withShareOfEffort(request, EFFORT) }, { budget });
      const { figures } = await withScheduler(setup, options, (scheduler) =>
        evaluate(scheduler, spec, scheduler.tune(spec), options.trials),
      );
      return figures;
    };
    const { expectedValue, cost } = budget === asked ? known : await figuresOf();
    if (expectedValue) points.push({ budget, expectedValue, meanCost: cost.mean });
  }
  return points;
}
