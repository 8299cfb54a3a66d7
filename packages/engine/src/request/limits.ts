import { owed, placesLeft, waitingItems } from '@subcover/core/internal';
import { InputError } from '@subcover/types';
import { exact, typable } from '@subcover/types/internal';
import { Remarks } from '../remarks.js';
import type { Setup } from './setup.js';

/** Warns of a limit that the rounds so far have passed, and refuses required items that would pass one. */
export function checkLimits<Outcome>(setup: Setup<Outcome>, remarks: Remarks): void {
  const { problem, history, request } = setup;
  const { maxItems = Infinity } = request.goal;
  const tries = history.rounds.flat().length;
  if (tries > maxItems)
    remarks.warn(
      `The rounds so far made ${exact(tries)} tries, which is over --max-items ${maxItems}.`,
    );
  else if (placesLeft(problem, history) < 0) {
    throw new InputError(
      '--require',
      `--max-items leaves room for ${exact(maxItems - tries)}. Require fewer, or raise it.`,
    );
  }
  checkBudget(setup, remarks);
}

function checkBudget<Outcome>(
  { problem, history, request }: Setup<Outcome>,
  remarks: Remarks,
): void {
  const { budget } = request.goal;
  if (budget === undefined) return;
  if (history.spent > problem.budget) {
    return remarks.warn(
      `The rounds so far cost ${typable(history.spent)}, which is over the budget of ${typable(budget)}.`,
    );
  }
  const due = waitingItems(problem, history).reduce(
    (sum, item) => sum + problem.costs[item],
    owed(problem, history),
  );
  if (history.spent + due <= problem.budget) return;
  const left = typable(budget - history.spent);
  throw new InputError(
    '--require',
    `its items cost ${typable(due)}, and --budget leaves ${left}. Require fewer, or raise the budget.`,
  );
}
