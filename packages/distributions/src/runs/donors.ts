// Nearest-neighbour hot-deck imputation, done in sequence so that a run's gaps agree with each other too.

import type { RunsKind } from '@subcover/types';
import { randomSource } from '../random-source.js';
import type { Columns } from './column.js';
import { isList } from './distance.js';

/** A run looks for its like among this many that stand around it in the log. */
const MOST_CANDIDATES = 400;

/** All runs together are matched in about this many steps, so a larger log goes by fewer of its items. */
const MATCHING_WORK = 1e7;
const FEWEST_ITEMS = 12;

/** After this many donors a run's kind is settled, and its other gaps go to whoever is then nearest. */
const MOST_CHAINED = 4;

/** Far below any real distance, so that it only breaks ties. */
const JITTER = 1e-6;

/** Runs are few while their number squared is within this many times the candidates. */
const FEW = 16;

/** The first allowed run. All that are allowed are among those given. */
export type Donors = (
  among: readonly number[],
  isAllowed: (run: number) => boolean,
) => number | undefined;

/**
 * Runs in the order in which they should fill this one's gaps. The nearest fills all that it can.
 * That then counts as seen, and the next is the nearest to the run as it now stands.
 */
export function donorsFor<Outcome>(
  log: Columns<Outcome> & { readonly kind: RunsKind },
  row: number,
): Donors {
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
    const lacking = gaps.map((item) => log.column(item).places);
    const isOfUse = (at: number): boolean => lacking.some((places) => places[first + at] >= 0);
    const next = leastOf(totals, isOfUse);
    if (next < 0) break;
    chain.push(first + next);
  }
  chain.forEach((donor, link) => (totals[donor - first] = link - chain.length));
  const ranked = candidates.sort((a, b) => totals[a - first] - totals[b - first]);
  return (among, isAllowed) => {
    // Where few runs have the item, it is quicker to ask them than to go down the ranks.
    if (among.length ** 2 > FEW * count) return ranked.find(isAllowed);
    let [best, least]: [number | undefined, number] = [undefined, Infinity];
    for (const run of among) {
      if (totals[run - first] < least && isAllowed(run)) [best, least] = [run, totals[run - first]];
    }
    return best;
  };
}

function leastOf(totals: Float64Array, isAllowed: (at: number) => boolean): number {
  let least = -1;
  for (let at = 0; at < totals.length; at++) {
    if ((least < 0 || totals[at] < totals[least]) && isAllowed(at)) least = at;
  }
  return least;
}
