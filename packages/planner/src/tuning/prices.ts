import type { RepairRule, Rule, Strategy } from '../rules/rule.js';
import type { Workshop } from '../rules/workshop.js';
import { Entrant, runUpTo, type Jobs } from './entrant.js';
import type { Tournament } from './tournament.js';

/** At a price of 1 an element's own sure item ties with its repair, so the grid stays just below. */
const PRICES = [0.04, 0.09, 0.18, 0.32, 0.5, 0.72, 0.99];

const FINISH: Rule = { kind: 'finish' };
const FORECAST: Rule = { kind: 'forecast', pace: 1 };

/** The share of the budget for annealing the first round. */
const ANNEALING = 0.15;

/** Local search's strategy before any tuning, which is all that a huge instance can afford. */
export function searchedStrategy<Outcome>({ problem, options }: Workshop<Outcome>): Strategy {
  const last = problem.isCut ? FORECAST : FINISH;
  const middle: RepairRule = { kind: 'repair', price: 0.72, caution: 60, stopsByValue: false };
  if (options.rounds === 1) return { first: FINISH, middle, last };
  return { first: { ...middle, price: options.rounds === 2 ? 0.72 : 0.5 }, middle, last };
}

/** Tunes the repair rules a parameter at a time, and then anneals the first round. */
export function* tunePrices<Outcome>(
  workshop: Workshop<Outcome>,
  tournament: Tournament,
  pilot: Entrant,
): Jobs<Entrant> {
  const { rounds } = workshop.options;
  let best = pilot;
  const steps = rounds === 1 ? [] : rounds === 2 ? TWO_ROUND_STEPS : STEPS;
  for (const step of steps) {
    const { first, middle, last } = best.tuning.strategy;
    if (first.kind !== 'repair' || middle.kind !== 'repair') break;
    best = yield* tournament.vary(best, step({ first, middle, last }), 0.5 / steps.length);
  }

  const share = rounds === 1 ? 3 * ANNEALING : ANNEALING;
  if (best.openingWork > share * tournament.budget) return best;
  const annealed = new Entrant(best.tuning, share * tournament.budget);
  yield* runUpTo([annealed], Math.min(best.costs.length, 16));
  return yield* tournament.race(annealed, [best], 0.05);
}

type Step = (strategy: {
  first: RepairRule;
  middle: RepairRule;
  last: Rule;
}) => Partial<Strategy>[];

const bothPrices: Step = ({ first, middle }) =>
  PRICES.map((price) => ({
    first: { ...first, price },
    middle: { ...middle, price: Math.min(0.99, 1.44 * price) },
  }));

const middlePrice: Step = ({ middle }) =>
  nearby(middle, [0.6, 0.8, 1.37]).map((rule) => ({ middle: rule }));

const firstPrice: Step = ({ first }) =>
  nearby(first, [0.7, 0.85, 1.2, 1.45]).map((rule) => ({ first: rule }));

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
