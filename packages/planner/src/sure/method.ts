import type { Planner } from '../planner.js';
import type { Rule } from '../rules/rule.js';
import type { Method } from '../tuning/method.js';
import { hopefulInstance } from './hopeful-instance.js';

const HOPEFUL: Rule = { kind: 'hopeful' };

/** On a larger instance, the other methods take longer to race than all the rest, and have not been seen to win. */
export const HOPEFUL_SIZE = 1e5;

/** Hopeful rounds and then a last one, if they suit the instance. Parts that add up have prices, which do better. */
export function hopefulMethod<Outcome>(
  { problem, seeksValue }: Planner<Outcome>,
  rounds: number,
): Method | undefined {
  const { parts, forecast } = problem.shortcuts;
  if (rounds === 1 || seeksValue || parts?.isAdditive || !hopefulInstance(problem))
    return undefined;
  const last: Rule = forecast ? { kind: 'forecast', pace: 1 } : { kind: 'finish' };
  return {
    name: 'hopeful sets',
    start: { rounds, first: HOPEFUL, middle: HOPEFUL, last },
    steps: [],
  };
}
