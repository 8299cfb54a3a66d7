import type { DraftRound } from './draft-round.js';

/** Collecting and sorting one offer. */
const STEPS_PER_OFFER = 50;

export interface Prices {
  /** What a unit of value costs to repair, on average. */
  readonly price: number;
  /** Each part's own price, as a factor of that. */
  readonly worth?: Float64Array;
}

interface Offer {
  readonly rate: number;
  readonly gain: number;
}

/** What later rounds would pay for each part that this one leaves short, if the family tells of parts. */
export function partPrices<Outcome>({
  planner,
  history,
  items,
  costs,
  required,
  valueUnit,
}: DraftRound<Outcome>): Prices | undefined {
  const { parts, draft } = planner.problem.shortcuts;
  if (parts === undefined || draft === undefined) return undefined;
  const offers: Offer[][] = [];
  let cost = 0;
  const collect = (part: number, gain: number, chance: number): void => {
    const mean = (gain * chance) / valueUnit;
    if (mean > 0) (offers[part] ??= []).push({ rate: cost / mean, gain: mean });
    planner.meter.spent += STEPS_PER_OFFER;
  };
  for (const item of required) parts.offers(history.seen, item, collect);
  items.forEach((item, row) => {
    cost = costs[row];
    if (item !== items[row - 1]) parts.offers(history.seen, item, collect);
  });

  const lacking = parts
    .lacking(history.seen)
    .map((lack, part) => (offers[part] ? lack / valueUnit : 0));
  const prices = lacking.map((lack, part) => lack && repairRate(offers[part], lack));
  const total = lacking.reduce((sum, lack) => sum + lack, 0);
  const price = Math.fround(
    lacking.reduce((sum, lack, part) => sum + lack * prices[part], 0) / total,
  );
  if (!(price > 0 && price < Infinity)) return undefined;
  // A part that free items will meet must still count, or they would not be taken.
  return { price, worth: prices.map((own) => Math.fround(Math.max(own / price, Number.EPSILON))) };
}

/** The mean rate at which the cheapest offers are expected to make up for what a part lacks. */
function repairRate(offers: Offer[], lack: number): number {
  let [left, paid] = [lack, 0];
  offers.sort((a, b) => a.rate - b.rate);
  for (let at = 0; left > 0; at++) {
    // Past the last offer, suppose that more like it go on for ever.
    const taken = at + 1 < offers.length ? Math.min(left, offers[at].gain) : left;
    paid += offers[at].rate * taken;
    left -= taken;
  }
  return paid / lack;
}
