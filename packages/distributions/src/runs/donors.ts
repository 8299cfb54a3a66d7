// Nearest-neighbour hot-deck imputation, done in sequence so that a run's gaps agree with each other too.

import type { RunsKind } from '@subcover/types';
import { randomSource } from '../random-source.js';
import type { Columns } from './column.js';
import { isList } from './distance.js';

/** A run looks for its like among this many that stand around it in the log. */
const MOST_CANDIDATES = 400;

/** All runs together are matched in about this many steps, so a larger log goes by fewer of its items. */
const MATCHING_WORK = 3e7;
const FEWEST_ITEMS = 12;

/** After this many donors a run's kind is settled, and its other gaps go to whoever is then nearest. */
const MOST_CHAINED = 4;

/** Far below any real distance, so that it only breaks ties. */
const JITTER = 1e-6;

/**
 * Runs in the order in which they should fill this one's gaps. The nearest fills all that it can.
 * That then counts as seen, and the next is the nearest to the run as it now stands.
 */
export function donorsFor<Outcome>(
  log: Columns<Outcome> & { readonly kind: RunsKind },
  row: number,
): number[] {
  const count = Math.min(MOST_CANDIDATES, log.rowCount);
  const first = Math.max(0, Math.min(row - (count >> 1), log.rowCount - count));
  const candidates = Array.from({ length: count }, (_, at) => first + at);
  const random = randomSource('donors').stream(row);
  const totals = new Float64Array(count).map(() => JITTER * random());
  let gaps = log.kind === 'separate' ? [] : [...Array(log.itemCount).keys()];
  let [steps, matched] = [0, 0];

  const chain = [row];
  while (chain.length <= MOST_CHAINED) {
    const donor = chain[chain.length - 1];
    gaps = gaps.filter((item) => {
      const column = log.column(item);
      if (column.places[donor] < 0) return true;
      const { outcomes, places } = column;
      const isAffordable = matched < FEWEST_ITEMS || steps * log.rowCount < MATCHING_WORK;
      if (outcomes.length === 1 || !isAffordable) return false;
      const outcome = outcomes[places[donor]];
      column.addDistances(outcome, candidates, totals);
      steps += count + outcomes.length * (isList(outcome) ? outcome.length : 1);
      matched++;
      return false;
    });
    const isOfUse = (at: number): boolean =>
      gaps.some((item) => log.column(item).places[first + at] >= 0);
    const next = leastOf(totals, isOfUse);
    if (next < 0) break;
    chain.push(first + next);
  }
  return [...chain.slice(1), ...candidates.sort((a, b) => totals[a - first] - totals[b - first])];
}

function leastOf(totals: Float64Array, isAllowed: (at: number) => boolean): number {
  let least = -1;
  for (let at = 0; at < totals.length; at++) {
    if ((least < 0 || totals[at] < totals[least]) && isAllowed(at)) least = at;
  }
  return least;
}
