// Where local search starts from. The prices are those at which races most often end, on set cover files and graphs.
import { Planner } from '../planner.js';
import type { RepairRule, Rule, Strategy } from '../rules/rule.js';
import { sharesRepairs } from './sharing.js';

/** At a price of 1 an element's own sure item ties with its repair, so prices stay just below. */
export const PAR = 0.99;

/** A first round that stops by value, or has many rounds behind it, can wait for bargains. */
const FIRST_PRICE = { usual: 0.8, byValue: 0.6, patient: 0.55 };

/** Of three rounds, the second leaves more to the last where that is short, or any elements will do. */
const MIDDLE_PRICE = { short: 0.65, partial: 0.8 };

/** The prices to start from where repairs are shared, the safest first. */
const SHARED_PRICES = [0.32, 0.13, 0.2, 0.08, 0.5];

/** Where repairs are shared, each later round has fewer misses to share an item among, and pays this many times more. */
const SHARED_RISE = 2.2;

/** What the last round will pay to rule out a miss, in typical costs of covering an element. Shared repairs need less. */
const CAUTION = { usual: 60, shared: 10 };

/** Below this share of the maximum, which elements are missed matters little. */
const LOOSE = 0.8;

/** The last round runs until its unluckiest element is covered, so of this many, few should be left to it. */
const MANY_ELEMENTS = 500;

/** The likeliest first. */
export function repairStarts<Outcome>(planner: Planner<Outcome>, rounds: number): Strategy[] {
  const { problem, isBatch } = planner;
  const isLoose = problem.target < LOOSE * problem.maximum;
  const last: Rule = isLoose ? { kind: 'forecast', pace: 1 } : { kind: 'finish' };
  // A first round that has one more behind it does best to go on after bad luck.
  const stopsByValue = rounds === 2 && !isBatch;
  const priced = (price: number, later: number, caution: number): Strategy => {
    const middle: RepairRule = { kind: 'repair', price: later, caution, stopsByValue: false };
    return {
      rounds,
      first: rounds === 1 ? { kind: 'finish' } : { ...middle, price, stopsByValue },
      middle,
      last,
    };
  };
  if (sharesRepairs(planner)) {
    const caution = rounds > 2 ? CAUTION.shared : CAUTION.usual;
    return SHARED_PRICES.map((price) =>
      priced(price, Math.min(PAR, price * SHARED_RISE ** (rounds - 2)), caution),
    );
  }
  const isLong = (problem.view?.weights.length ?? 0) >= MANY_ELEMENTS;
  const isPatient = rounds > (isLoose ? 2 : 3);
  const first = FIRST_PRICE[stopsByValue ? 'byValue' : isPatient ? 'patient' : 'usual'];
  const later =
    rounds > 3 ? PAR : problem.isCut ? MIDDLE_PRICE.partial : isLong ? PAR : MIDDLE_PRICE.short;
  return [priced(first, later, CAUTION.usual)];
}
