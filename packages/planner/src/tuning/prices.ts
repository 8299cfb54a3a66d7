import type { RepairRule, Rule, Strategy } from '../rules/rule.js';
import type { Entrant, Jobs } from './entrant.js';
import type { Tournament } from './tournament.js';

/** At a price of 1 an element's own sure item ties with its repair, so the grid stays just below. */
const PAR = 0.99;
const PRICES = [0.04, 0.09, 0.18, 0.32, 0.5, 0.72, PAR];

const FINISH: Rule = { kind: 'finish' };
const FORECAST: Rule = { kind: 'forecast', pace: 1 };

/** Local search's strategy before any tuning, which is all that a huge instance can afford. */
export function searchedStrategy(rounds: number, isLoose: boolean): Strategy {
  const last = isLoose ? FORECAST : FINISH;
  const middle: RepairRule = { kind: 'repair', price: 0.72, caution: 60, stopsByValue: false };
  const first =
    rounds === 1 ? FINISH : { ...middle, price: rounds <= (isLoose ? 2 : 3) ? 0.72 : 0.5 };
  return { rounds, first, middle, last };
}

/** Tunes the repair rules a parameter at a time. */
export function* tunePrices(tournament: Tournament, pilot: Entrant, share: number): Jobs<Entrant> {
  const steps = pilot.tuning.strategy.rounds > 2 ? STEPS : TWO_ROUND_STEPS;
  const end = tournament.spent + share * tournament.budget;
  let best = pilot;
  for (const [done, step] of steps.entries()) {
    const { first, middle, last } = best.tuning.strategy;
    if (first.kind !== 'repair' || middle.kind !== 'repair') break;
    // A race that is soon decided leaves its work to the next ones.
    const work = (end - tournament.spent) / Math.max(1, steps.length - done - 1);
    best = yield* tournament.vary(best, step({ first, middle, last }), work / tournament.budget);
  }
  return best;
}

type Step = (rules: { first: RepairRule; middle: RepairRule; last: Rule }) => Partial<Strategy>[];

const bothPrices: Step = ({ first, middle }) =>
  PRICES.map((price) => ({
    first: { ...first, price },
    middle: { ...middle, price: Math.min(PAR, 1.44 * price) },
  }));

const middlePrice: Step = ({ middle }) =>
  [...nearby(middle, [0.6, 0.8, 1.2]), { ...middle, price: PAR }].map((rule) => ({ middle: rule }));

const firstPrice: Step = ({ first }) =>
  nearby(first, [0.8, 1.12, 1.37]).map((rule) => ({ first: rule }));

const firstStop: Step = ({ first }) =>
  nearby({ ...first, stopsByValue: true }, [0.7, 1, 1.37]).map((rule) => ({ first: rule }));

const otherChoices: Step = ({ first, middle, last }) => [
  { first: { ...first, caution: 10 }, middle: { ...middle, caution: 10 } },
  { last: last.kind === 'finish' ? FORECAST : FINISH },
];

const TWO_ROUND_STEPS = [bothPrices, firstStop, firstPrice, otherChoices];
const STEPS = [bothPrices, middlePrice, firstPrice, otherChoices, firstStop];

function nearby(rule: RepairRule, factors: readonly number[]): RepairRule[] {
  return factors.map((factor) => ({ ...rule, price: rule.price * factor }));
}
