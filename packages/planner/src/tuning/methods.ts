// Everything that tuning may try, in the order in which it does.

import type { Planner } from '../planner.js';
import {
  throughout,
  type PacedRule,
  type RepairRule,
  type Rule,
  type Strategy,
} from '../rules/rule.js';
import { sharesRepairs } from './sharing.js';

/** A way to make lists: a strategy to start from, and the steps that improve it. */
export interface Method {
  readonly name: string;
  readonly start: Strategy;
  /** Starts that may be far better or far worse. A short race chooses among them and `start`. */
  readonly otherStarts?: readonly Strategy[];
  readonly steps: readonly Step[];
}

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

/** At a price of 1 an element's own sure item ties with its repair, so the grid stays just below. */
const PAR = 0.99;
const PRICES = [0.04, 0.09, 0.18, 0.32, 0.5, 0.72, PAR];

/** The prices to start from where repairs are shared, the safest first. */
const SHARED_PRICES = [0.32, 0.13, 0.2, 0.08, 0.5];

const CAUTION = { low: 10, usual: 60 };

/** Below this share of the maximum, which elements are missed matters little. */
const LOOSE = 0.8;

/** The last round runs until its unluckiest element is covered, so of this many, few should be left to it. */
const MANY_ELEMENTS = 500;

/** A balanced round stops a little early, as the later ones will do better than its own list would. */
const BALANCED_PACE = 0.85;

const FEW_GAINS = 16;

/** Above this mean chance, the set cover solver finds a better first round than annealing does. */
const NEARLY_SURE = 0.89;

/** The published policy. It runs in the last race whatever the effort. */
export function baseline(rounds: number): Strategy {
  return throughout({ kind: 'score', pace: 1 }, rounds);
}

/** The methods that fit the instance. The first is the one to keep if there is no work for a race. */
export function methodsFor<Outcome>(planner: Planner<Outcome>, rounds: number): Method[] {
  const { problem, evidence, seeksValue, isBatch } = planner;
  const runs = evidence.joint;
  // A batch that is calibrated on folds must be made from the whole log just as it is from them.
  const maySearch =
    !evidence.isTunedHeldOut && !(isBatch && rounds === 1 && evidence.basis === 'held-out-runs');
  const search: Step[] = maySearch
    ? [{ name: 'annealing', changes: () => [{}], search: rounds === 1 ? 1.2 : 0.5 }]
    : [];
  const early = (...steps: Step[]): Step[] => (rounds > 1 ? steps : []);
  const stops = seeksValue
    ? early(SPENDING)
    : early(ALL_PACES, ...(rounds > 2 ? [MIDDLE_PACE] : []));
  const spending = seeksValue ? { spending: 0.6 } : {};

  // Where one item may bring much of the target, the published stop values end a round almost at once.
  const isShort = problem.target <= FEW_GAINS * problem.valueUnit;
  const later = isShort && rounds === 3 ? 1.4 : 1;
  const paced = (kind: PacedRule['kind'], first: number, middle: number): Strategy => ({
    ...throughout({ kind, pace: first }, rounds),
    middle: { kind, pace: middle },
    ...spending,
  });
  const onRuns = isShort ? later : 0.7;

  const score: Method = {
    name: 'score',
    start: runs ? paced('score', onRuns, onRuns) : paced('score', 1, 1),
    steps: [
      ...stops,
      ...(evidence.isComplete
        ? [SPLITTING, RESTARTS]
        : runs
          ? [SMOOTHING, ...early(SHARPNESS)]
          : []),
    ],
  };
  const forecast: Method = {
    name: 'forecast',
    start: paced('forecast', 1, later),
    steps: stops,
  };
  if (problem.shortcuts.estimate)
    return [{ ...forecast, start: paced('forecast', BALANCED_PACE, BALANCED_PACE) }, score];
  if (problem.view === undefined) return [score, forecast];

  const { probabilities } = problem.view.byItem;
  const isNearlySure =
    probabilities.reduce((sum, each) => sum + each, 0) > NEARLY_SURE * probabilities.length;
  const cover: Step = {
    name: 'cheapest cover',
    changes: () => [{ first: { kind: 'cover' } }],
    search: 2.5,
  };
  const usual = repairing(planner, rounds);
  const [start, ...otherStarts] = sharesRepairs(planner)
    ? SHARED_PRICES.map((price) => sharing(usual, price))
    : [usual];
  const localSearch: Method = {
    name: 'local search',
    start,
    otherStarts,
    steps: seeksValue
      ? []
      : [...early(...priceSteps(rounds)), ...search, ...(isNearlySure && maySearch ? [cover] : [])],
  };
  const knapsack: Method = {
    name: 'knapsack',
    start: { ...throughout({ kind: 'knapsack' }, rounds), ...spending },
    steps: [...stops, ...search],
  };
  const oneRound: Method = { name: 'one round', start: repairing(planner, 1), steps: search };

  const onModel = seeksValue
    ? [knapsack, localSearch]
    : [localSearch, forecast, ...(rounds > 1 ? [oneRound] : [])];
  return runs ? [score, onModel[0]] : [...onModel, score];
}

/** Where the races most often end, on set cover files and graphs, so that few are needed. */
function repairing<Outcome>({ problem, isBatch }: Planner<Outcome>, rounds: number): Strategy {
  const isLoose = problem.target < LOOSE * problem.maximum;
  const isLong = (problem.view?.weights.length ?? 0) >= MANY_ELEMENTS;
  // A first round that has one more behind it does best to go on after bad luck.
  const stopsByValue = rounds === 2 && !isBatch;
  // With many rounds in hand, the first can wait for bargains, and the later ones make up for it.
  const early = stopsByValue ? 0.6 : rounds > (isLoose ? 2 : 3) ? 0.55 : 0.8;
  const later = rounds > 3 ? PAR : problem.isCut ? 0.8 : isLong ? PAR : 0.65;
  const middle: RepairRule = {
    kind: 'repair',
    price: later,
    caution: CAUTION.usual,
    stopsByValue: false,
  };
  const first: Rule = rounds === 1 ? FINISH : { ...middle, price: early, stopsByValue };
  return { rounds, first, middle, last: isLoose ? FORECAST : FINISH };
}

/** Where repairs are shared, a miss needs less insurance, and is priced far higher in later rounds. */
function sharing(usual: Strategy, price: number): Strategy {
  const { rounds, first, middle } = usual;
  if (first.kind !== 'repair' || middle.kind !== 'repair') return usual;
  const caution = rounds > 2 ? CAUTION.low : CAUTION.usual;
  const later = Math.min(PAR, price * 2.2 ** (rounds - 2));
  return {
    ...usual,
    first: { ...first, price, caution },
    middle: { ...middle, price: later, caution },
  };
}

const FINISH: Rule = { kind: 'finish' };
const FORECAST: Rule = { kind: 'forecast', pace: 1 };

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

const ALL_PACES = setting('pace', PACES, ['first', 'middle']);
const MIDDLE_PACE = setting('pace', PACES, ['middle']);
const SHARPNESS = setting('sharpness', [0, 1, 4]);
const SMOOTHING = setting('smoothing', [0.02, 0.3, 0.7]);
const SPLITTING = setting('splitting', [0, 0.3, 3, 10]);
const RESTARTS = setting(
  'restart',
  [...Array(16).keys()].map((at) => at + 1),
);
const SPENDING: Step = {
  name: 'spending',
  changes: () => [0.45, 0.75, 0.3, 0.9].map((spending) => ({ spending })),
};

/** The repair rules, a setting at a time. */
function priceSteps(rounds: number): Step[] {
  const step = (
    name: string,
    changes: (first: RepairRule, middle: RepairRule, last: Rule) => Partial<Strategy>[],
  ): Step => ({
    name,
    changes: ({ first, middle, last }) =>
      first.kind === 'repair' && middle.kind === 'repair' ? changes(first, middle, last) : [],
  });
  const times = (rule: RepairRule, factors: readonly number[]): RepairRule[] =>
    factors.map((factor) => ({ ...rule, price: rule.price * factor }));

  const prices = step('prices', (first, middle) => {
    const ratio = middle.price / first.price;
    const most = ratio > 1 ? PAR : middle.price;
    return outwards(PRICES, first.price).map((price) => ({
      first: { ...first, price },
      middle: { ...middle, price: Math.min(most, Math.max(1.44, ratio) * price) },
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
  const ending = step('last round', (first, middle, last) => {
    const caution = first.caution === CAUTION.low ? CAUTION.usual : CAUTION.low;
    return [
      { first: { ...first, caution }, middle: { ...middle, caution } },
      { last: last.kind === 'finish' ? FORECAST : FINISH },
    ];
  });
  return rounds === 2
    ? [prices, firstStop, firstPrice, ending]
    : [prices, middlePrice, firstPrice, ending, firstStop];
}
