import type { Covered } from '@subcover/model';
import { ROUNDING } from '@subcover/model/internal';
import type { OfferVisitor, Parts } from '@subcover/types';
import type { Offers } from './offers.js';
import { own, type Service } from './tracker.js';

/** Each row is a part, and lacks what its best match would add. */
export function facilityParts({ weights, tops }: Service, offers: Offers): Parts<Covered> {
  const { starts, columns, values } = offers.table.byFacility;
  const offerOne = (
    levels: Float64Array,
    lowest: number,
    offer: number,
    visit: OfferVisitor,
  ): void => {
    const facility = offers.facilities[offer];
    const [chance, end] = [offers.chances[facility], starts[facility + 1]];
    for (let at = starts[facility]; at < end && values[at] > lowest; at++) {
      const gain = weights[columns[at]] * (values[at] - levels[columns[at]]);
      if (gain > 0) visit(columns[at], gain, chance);
    }
  };
  const [means, chances] = [weights.map(() => 0), weights.map(() => 0)];
  return {
    count: weights.length,
    noun: 'row',
    lacking: (seen) => own(seen).levels.map((level, row) => weights[row] * (tops[row] - level)),
    offers(seen, item, visit) {
      const { levels, lowest } = own(seen);
      const [first, end] = [offers.starts[item], offers.starts[item + 1]];
      if (end - first === 1) return offerOne(levels, lowest, first, visit);
      const served: number[] = [];
      for (let offer = first; offer < end; offer++) {
        offerOne(levels, lowest, offer, (row, gain, chance) => {
          if (chances[row] === 0) served.push(row);
          means[row] += gain * chance;
          chances[row] += chance;
        });
      }
      for (const row of served) {
        visit(row, means[row] / chances[row], chances[row] > 1 - ROUNDING ? 1 : chances[row]);
        means[row] = chances[row] = 0;
      }
    },
  };
}
