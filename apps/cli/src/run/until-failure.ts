import type { Status } from '@subcover/types';
import { InputError } from '@subcover/types';
import { counted } from '@subcover/types/internal';
import { EXIT, type ExitStatus } from '../exit-status.js';
import type { Subject } from '../files/subject.js';
import type { Rounds } from '../notation/notation.js';
import type { Judge } from './trier.js';

/** A command that fails covers the one element, even if its item never has. It writes no result. */
export function failureJudge({ model }: Subject): Judge<unknown> {
  if (model?.elementIds.length === 1 && model.family === undefined)
    return { implied: (_, hasPassed) => ({ outcome: hasPassed ? [] : [0] }) };
  const kind =
    model?.family === undefined && model
      ? counted(model.elementIds.length, 'element')
      : 'another family';
  throw new InputError(
    '--until-failure',
    `it looks for one thing, a failure, and this instance has ${kind}. Give a log of verdicts.`,
  );
}

export function failedItems({ itemIds }: Subject, rounds: Rounds<unknown>): string[] {
  return rounds
    .flat()
    .filter(({ outcome }) => (outcome as ArrayLike<number>).length > 0)
    .map(({ item }) => itemIds[item]);
}

/** A run that is out of rounds has items left that nobody chose to leave out. */
export function failureStatus(failed: readonly string[], status: Status): ExitStatus {
  if (failed.length > 0) return EXIT.failure;
  return status === 'out-of-rounds' ? EXIT.noWayOn : EXIT.answer;
}
