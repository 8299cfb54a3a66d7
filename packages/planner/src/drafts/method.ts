import type { Planner } from '../planner.js';
import type { DraftRule, Rule, Strategy } from '../rules/rule.js';
import type { Method } from '../tuning/method.js';
import type { Step } from '../tuning/steps.js';
import { pricingOf, type Pricing } from './pricing.js';

type Start = Record<'only' | 'first' | 'middle', Omit<DraftRule, 'kind'>>;

/**
 * Where the races most often end, for the one early round of two, and for the first and the later
 * ones of more. The last early round mostly pays more, as it spares the last round a long list.
 */
const STARTS: Record<Pricing, Start> = {
  byPart: {
    only: { price: 1.9, leaves: 0.8 },
    first: { price: 1.35, leaves: 1 },
    middle: { price: 1.9, leaves: 0.9 },
  },
  // The stop value does the work here, so the list should be long enough to get there.
  belowMaximum: {
    only: { price: 2.5, leaves: 0.6 },
    first: { price: 1.6, leaves: 1 },
    middle: { price: 0.8, leaves: 0.5 },
  },
  byLayer: {
    only: { price: 0.7 },
    first: { price: 0.4 },
    middle: { price: 1 },
  },
  blind: {
    only: { price: 1, leaves: 0.8 },
    first: { price: 0.55, leaves: 1 },
    middle: { price: 0.7, leaves: 0.8 },
  },
};

/** Costs change by about 1% over a step of this factor in a price, which a race can just tell. */
const PRICE_STEP = 1.5;

const LEAVES = [undefined, 0.5, 1];

const FINISH: Rule = { kind: 'finish' };

/** Local search for a family with no coverage view. */
export function draftMethod<Outcome>(
  { problem, isBatch }: Planner<Outcome>,
  rounds: number,
): Method {
  const start = STARTS[pricingOf(problem)];
  const first: Rule =
    rounds === 1 ? FINISH : { kind: 'draft', ...start[rounds === 2 ? 'only' : 'first'] };
  const early = (['middle', 'first'] as const).slice(Math.max(0, 3 - rounds));
  return {
    name: 'local search',
    start: { rounds, first, middle: { kind: 'draft', ...start.middle }, last: FINISH },
    steps: [...early.map(prices), ...(isBatch ? [] : early.map(stops))],
  };
}

function prices(round: 'first' | 'middle'): Step {
  return step(`${round} price`, round, (rule) =>
    [-1, 1, -2, 2].map((steps) => ({
      ...rule,
      price: Math.fround(rule.price * PRICE_STEP ** steps),
    })),
  );
}

function stops(round: 'first' | 'middle'): Step {
  return step(`${round} stop value`, round, (rule) =>
    LEAVES.filter((leaves) => leaves !== rule.leaves).map((leaves) => ({ ...rule, leaves })),
  );
}

function step(
  name: string,
  round: 'first' | 'middle',
  others: (rule: DraftRule) => DraftRule[],
): Step {
  const changes = ({ [round]: rule }: Strategy): Partial<Strategy>[] =>
    rule.kind === 'draft' ? others(rule).map((other) => ({ [round]: other })) : [];
  return { name, changes };
}
