import { pairedDifference, summarize } from '@subcover/analysis';
import { scorePolicy, Simulator } from '@subcover/core';
import {
  allOrNothing,
  finite,
  independent,
  randomSource,
  unreliable,
} from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import type { Distribution, Instance, Random } from '@subcover/types';
import { mean, percent, table } from '../table.js';

const INSTANCES = 3;
const TRIALS = 400;
const ITEMS = 100;
const ELEMENTS = 150;

type Covered = ArrayLike<number>;

interface Shape {
  readonly distribution: (random: Random) => Distribution<Covered>;
  /** The orders of magnitude that costs span. */
  readonly orders: number;
  readonly target: number;
}

/** About `size` elements. With a skew above 1, the first few are in nearly every item. */
function some(random: Random, size: number, skew: number = 1): number[] {
  return [
    ...new Set(
      Array.from({ length: Math.ceil(size) }, () => Math.floor(ELEMENTS * random() ** skew)),
    ),
  ];
}

const anyChance = (random: Random): Distribution<Covered> =>
  allOrNothing(some(random, 20 * random()), 0.02 + 0.98 * random());

const SHAPES: Record<string, Shape> = {
  'Mixed probabilities, 90%': { distribution: anyChance, orders: 1, target: 0.9 },
  'Long shots, 15%': {
    distribution: (random) =>
      random() < 0.5 ? allOrNothing(some(random, 400), 0.06) : allOrNothing(some(random, 5), 0.9),
    orders: 0,
    target: 0.15,
  },
  'Patchy long shots, 15%': {
    distribution: (random) =>
      random() < 0.5
        ? unreliable(independent(some(random, 400), 0.8), 0.08)
        : independent(some(random, 6), 0.7),
    orders: 0,
    target: 0.15,
  },
  'Rare jackpots, 40%': {
    distribution: (random) =>
      finite<Covered>(
        [
          { probability: 0.03 * random(), outcome: some(random, 200) },
          { probability: 0.7, outcome: some(random, 8 * random()) },
        ],
        { otherwise: [] },
      ),
    orders: 1,
    target: 0.4,
  },
  'Skewed elements, 70%': {
    distribution: (random) => independent(some(random, 25, 4), 0.1 + 0.8 * random()),
    orders: 1,
    target: 0.7,
  },
  'Costs from 1 to 10,000, 60%': { distribution: anyChance, orders: 4, target: 0.6 },
};

/** Generated instances of the shapes on which a closed form misleads, at a low effort too. */
export async function mixed(): Promise<void> {
  const row = table(`tuned against score: the mean (and the worst) of ${INSTANCES} instances`, [
    'Shape',
    '1 round',
    '3 rounds',
    '3 rounds, effort 0.01',
  ]);
  let [cells, dearer] = [0, 0];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const columns = [{ rounds: 1 }, { rounds: 3 }, { rounds: 3, effort: 0.01 }].map((options) => {
      const shares = Array.from({ length: INSTANCES }, (_, seed) => {
        const source = randomSource(name).derive(seed);
        const instance = instanceOf(shape, source.stream(0));
        const [tuned, score] = [tunedPolicy, scorePolicy].map((policyOf) =>
          new Simulator(policyOf(instance, { ...options, random: source.derive('policy') }), {
            worlds: source.derive('worlds'),
          }).run(0, TRIALS),
        );
        const difference = pairedDifference(tuned, score);
        cells++;
        dearer += Number(difference.low > 0);
        return difference.mean / summarize(score).cost.mean;
      });
      return `${percent(mean(shares))} (${percent(Math.max(...shares))})`;
    });
    row(name, ...columns);
  }
  console.log(`\ntuned is dearer beyond the paired 95% interval in ${dearer} of ${cells}.`);
}

function instanceOf({ distribution, orders, target }: Shape, random: Random): Instance<Covered> {
  const items = Array.from({ length: ITEMS }, (_, item) => ({
    id: String(item),
    cost: 10 ** (orders * random()),
    distribution: distribution(random),
  }));
  return { objective: coverage(ELEMENTS), items, target: Math.round(target * ELEMENTS) };
}
