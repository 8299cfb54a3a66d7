import type { OfferVisitor, Parts, Tracker } from '@subcover/types';
import { partOf } from './sum-tracker.js';

/** An inner function's parts, for the trackers of one that wraps it and multiplies its value by `factor`. */
export function partsThrough<Outcome, Inner>(
  parts: Parts<Inner>,
  innerOf: (seen: Tracker<Outcome>) => Tracker<Inner>,
  factor: number = 1,
): Parts<Outcome> {
  const ceiling = parts.ceiling?.bind(parts);
  const listing = parts.listing?.bind(parts);
  const times = (amounts: Float64Array): Float64Array => amounts.map((each) => factor * each);
  const scaled =
    (visit: OfferVisitor): OfferVisitor =>
    (part, gain, chance) =>
      visit(part, factor * gain, chance);
  return {
    count: parts.count,
    noun: parts.noun,
    isAdditive: parts.isAdditive,
    nameOf: parts.nameOf?.bind(parts),
    lacking: (seen) => times(parts.lacking(innerOf(seen))),
    offers: (seen, item, visit) => parts.offers(innerOf(seen), item, scaled(visit)),
    ceiling: ceiling && ((seen, tried) => times(ceiling(innerOf(seen), tried))),
    listing:
      listing &&
      ((seen) => {
        const next = listing(innerOf(seen));
        return (item, visit) => next(item, scaled(visit));
      }),
  };
}

/** The parts of a function that is cut off: once its limit is reached, nothing is lacking. */
export function cutParts<Outcome>(parts: Parts<Outcome>, limit: number): Parts<Outcome> {
  return {
    ...parts,
    lacking: (seen) => (seen.value < limit ? parts.lacking(seen) : new Float64Array(parts.count)),
    offers(seen, item, visit) {
      if (seen.value < limit) parts.offers(seen, item, visit);
    },
    // No part is needed in full any more, and a closed form would look past the limit.
    isAdditive: false,
    ceiling: undefined,
    listing: undefined,
  };
}

/** The parts of a sum: those of each term in turn. */
export function joinedParts<Outcome>(terms: readonly Parts<Outcome>[]): Parts<Outcome> {
  const starts = [0];
  for (const { count } of terms) starts.push(starts[starts.length - 1] + count);
  const count = starts[terms.length];
  const joined = (amountsOf: (term: Parts<Outcome>, at: number) => Float64Array): Float64Array => {
    const all = new Float64Array(count);
    terms.forEach((term, at) => all.set(amountsOf(term, at), starts[at]));
    return all;
  };
  const parts: Parts<Outcome> = {
    count,
    noun: terms.every(({ noun }) => noun === terms[0].noun) ? terms[0].noun : 'part',
    isAdditive: terms.every((term) => term.isAdditive),
    nameOf(part) {
      const at = starts.findLastIndex((start) => start <= part);
      const own = part - starts[at];
      return terms[at].nameOf?.(own) ?? `${terms[at].noun} ${own} of term ${at + 1}`;
    },
    lacking: (seen) => joined((term, at) => term.lacking(partOf(seen, at))),
    offers: (seen, item, visit) =>
      terms.forEach((term, at) =>
        term.offers(partOf(seen, at), item, (part, gain, chance) =>
          visit(starts[at] + part, gain, chance),
        ),
      ),
  };
  if (!terms.every((term) => term.ceiling)) return parts;
  const all = terms as readonly Required<Parts<Outcome>>[];
  return {
    ...parts,
    ceiling: (seen, tried) => joined((_, at) => all[at].ceiling(partOf(seen, at), tried)),
  };
}
