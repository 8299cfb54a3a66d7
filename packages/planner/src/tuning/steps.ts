// The changes to a strategy that races try. Each one wins on some benchmark case by half a percent or more.
import type { PacedRule, RepairRule, Strategy } from '../rules/rule.js';
import { PAR } from './repair-starts.js';

/** The best strategy so far is raced against these changes of it. */
export interface Step {
  readonly name: string;
  /** The likeliest to win come first, since there may be no work for them all. */
  readonly changes: (best: Strategy) => Partial<Strategy>[];
  /** The share of the work that the changed strategy gets for searching its first round. */
  readonly search?: number;
}

/** From stopping at the first gain, through the published stop values at 1, to well past them. */
const PACES = [0.01, 0.2, 0.4, 0.7, 1, 1.4];

/** The prices of a repair, as shares of what it would cost alone. Each is about half again the one before. */
const PRICES = [0.04, 0.09, 0.18, 0.32, 0.5, 0.72, PAR];

/** A later round has fewer behind it to fall back on, so it pays at least this many times the first one's price. */
const LEAST_RISE = 1.44;

type Position = 'first' | 'middle' | 'last';
const EVERY_ROUND: readonly Position[] = ['first', 'middle', 'last'];

/** A step that tries each value for one setting of the rules in these positions. */
function setting(
  name: Exclude<keyof PacedRule, 'kind'>,
  values: readonly number[],
  positions: readonly Position[] = EVERY_ROUND,
): Step {
  return {
    name: name === 'pace' ? 'stop values' : name,
    changes: (best) =>
      outwards(values, (best[positions[0]] as PacedRule)[name]).map((value) =>
        Object.fromEntries(positions.map((at) => [at, { ...best[at], [name]: value }])),
      ),
  };
}

/** A rising grid's other values, by their distance in it from this one, above and below in turn. */
function outwards(grid: readonly number[], from: number | undefined): readonly number[] {
  if (from === undefined) return grid;
  const below = grid.filter((value) => value < 0.9 * from).reverse();
  const above = grid.filter((value) => value > 1.1 * from);
  return grid.flatMap((_, step) => [
    ...below.slice(step, step + 1),
    ...above.slice(step, step + 1),
  ]);
}

export const STOP_VALUES = setting('pace', PACES, ['first', 'middle']);
export const SMOOTHING = setting('smoothing', [0.02, 0.3, 0.7]);
export const SPLITTING = setting('splitting', [0, 0.3, 3, 10]);
export const RESTARTS = setting(
  'restart',
  [...Array(16).keys()].map((at) => at + 1),
);
/** The repair rules, a setting at a time. The factors fill the gaps of the grid of prices, the likeliest first. */
export function priceSteps(rounds: number): Step[] {
  const step = (
    name: string,
    changes: (first: RepairRule, middle: RepairRule) => Partial<Strategy>[],
  ): Step => ({
    name,
    changes: ({ first, middle }) =>
      first.kind === 'repair' && middle.kind === 'repair' ? changes(first, middle) : [],
  });
  const times = (rule: RepairRule, factors: readonly number[]): RepairRule[] =>
    factors.map((factor) => ({ ...rule, price: rule.price * factor }));

  const prices = step('prices', (first, middle) => {
    const ratio = middle.price / first.price;
    const most = ratio > 1 ? PAR : middle.price;
    return outwards(PRICES, first.price).map((price) => ({
      first: { ...first, price },
      middle: { ...middle, price: Math.min(most, Math.max(LEAST_RISE, ratio) * price) },
    }));
  });
  const middlePrice = step('middle price', (_, rule) =>
    [
      ...times(rule, [0.7]),
      { ...rule, price: Math.min(PAR, 1.5 * rule.price) },
      ...times(rule, [0.5, 1.2]),
    ].map((middle) => ({ middle })),
  );
  const firstPrice = step('first price', (rule) =>
    times(rule, [0.8, 1.12, 1.37]).map((first) => ({ first })),
  );
  const firstStop = step('first stop value', (rule) =>
    times(
      { ...rule, stopsByValue: !rule.stopsByValue },
      rule.stopsByValue ? [1.25, 1, 0.7] : [0.7, 1, 1.37],
    ).map((first) => ({ first })),
  );
  return rounds === 2 ? [prices, firstStop, firstPrice] : [prices, middlePrice, firstPrice];
}
