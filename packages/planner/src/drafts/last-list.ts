import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import type { RoundList } from '../rules/rule.js';
import { descend, PRICE_MARGIN } from '../search/anneal.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { DraftRound } from './draft-round.js';

/** So many imagined runs show about where a list finishes. */
const SCOUTS = 10;

/** The head that is searched finishes this often, as coverage's does. */
const FINISHING = 0.4;

/** A last round of any family. Its likely head is locally improved, and ordered from the back. */
export function lastList<Outcome>(planner: Planner<Outcome>, history: History<Outcome>): RoundList {
  const { problem, meter } = planner;
  const round = new DraftRound(planner, history);
  const random = planner.streamFor(history);
  const set = round.set();
  const growth = new Growth(set);
  let short = Array.from({ length: SCOUTS }, () => history.seen.clone());
  const imagine = (item: number): void => {
    for (const seen of short) problem.imagine(seen, item, random);
    meter.spent += short.length * (20 + meter.steps.gain);
    short = short.filter(({ value }) => !problem.reaches(value, round.aim));
  };

  round.required.forEach(imagine);
  const mostShort = SCOUTS * (1 - (planner.isBatch ? planner.confidence : FINISHING));
  while (short.length > mostShort) {
    const row = growth.next();
    if (row < 0) break;
    imagine(round.items[row]);
  }
  descend({ selection: set, price: PRICE_MARGIN * growth.rate });

  function* list(head: readonly number[]): Generator<number, void> {
    yield* round.required;
    for (const row of head) yield round.items[row];
    const tail = new Growth(set);
    for (let row = tail.next(); row >= 0; row = tail.next()) yield round.items[row];
  }
  return { head: list(orderedMembers(set)), stopAt: problem.target, hasTail: true };
}
