import { simulate } from '@subcover/analysis';
import { scorePolicy } from '@subcover/core';
import { finite, independent, randomSource, sampler } from '@subcover/distributions';
import { coverage, coveringProgram, facilityLocation } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import type { Distribution, Instance, Item, Random } from '@subcover/types';
import { figure, percent, table } from '../table.js';

const TRIALS = 1000;
const ITEMS = 80;
const WIDTH = 20;

type Numbers = ArrayLike<number>;

const FAMILIES: Record<string, (random: Random) => Instance<Numbers>> = {
  'Multi-cover': (random) => ({
    objective: coverage(WIDTH, { demands: vector(() => 1 + Math.floor(4 * random())) }),
    items: itemsOf(random, () => independent(someIndexes(random, 0.25), 0.7)),
  }),
  'Few large outcomes': (random) => ({
    objective: coverage(WIDTH),
    items: itemsOf(random, () => oneOfThree(() => someIndexes(random, random() ** 3))),
  }),
  'Covering program': (random) => ({
    objective: coveringProgram(vector(() => 8)),
    items: itemsOf(random, () => oneOfThree(() => vector(() => Math.floor(5 * random() ** 6)))),
  }),
  'Covering program, sampled': (random) => ({
    objective: coveringProgram(vector(() => 8)),
    items: itemsOf(random, () => {
      const most = vector(() => 6 * random() ** 4);
      return sampler((draw) => most.map((amount) => Math.round(amount * draw())));
    }),
  }),
  'Facility location': (random) => ({
    objective: facilityLocation(WIDTH),
    items: itemsOf(random, () => {
      const service = vector(() => Math.floor(11 * random() ** 4));
      return finite<Numbers>([{ probability: 0.7, outcome: service }], {
        otherwise: vector(() => 0),
      });
    }),
    target: 9 * WIDTH,
  }),
};

export async function families(): Promise<void> {
  const row = table('Other families: tuned against score', [
    'Family',
    '1 round',
    '2 rounds',
    '3 rounds',
  ]);
  const source = randomSource(1);
  const simulation = { trials: TRIALS, worlds: source.derive('worlds') };
  for (const [name, make] of Object.entries(FAMILIES)) {
    const instance = make(randomSource(name).stream(0));
    const cells = [1, 2, 3].map((rounds) => {
      const options = { rounds, random: source.derive('policy') };
      const tuned = simulate(tunedPolicy(instance, options), simulation).cost.mean;
      const score = simulate(scorePolicy(instance, options), simulation).cost.mean;
      return `${figure(tuned)} (${percent(tuned / score - 1)})`;
    });
    row(name, ...cells);
  }
}

function itemsOf(random: Random, distribution: () => Distribution<Numbers>): Item<Numbers>[] {
  return Array.from({ length: ITEMS }, (_, item) => ({
    id: String(item),
    cost: 1 + Math.floor(20 * random()),
    distribution: distribution(),
  }));
}

function oneOfThree(outcome: () => Numbers): Distribution<Numbers> {
  return finite([0.5, 0.3, 0.2].map((probability) => ({ probability, outcome: outcome() })));
}

function vector(entry: () => number): number[] {
  return Array.from({ length: WIDTH }, entry);
}

function someIndexes(random: Random, share: number): number[] {
  return [...Array(WIDTH).keys()].filter(() => random() < share);
}
