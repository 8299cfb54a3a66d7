import { simulate } from '@subcover/analysis';
import { greedyPolicy, scorePolicy } from '@subcover/core';
import { allOrNothing, finite, independent, randomSource, sampler } from '@subcover/distributions';
import { coverage, coveringProgram, custom, facilityLocation } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import type { Distribution, Instance, Item, Policy, Random } from '@subcover/types';
import { figure, mean, percent, table } from '../table.js';

const TRIALS = 1000;
const ROUNDS = [1, 2, 3];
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

/** A function that offers nothing but its value. Its trials are slow, so there are fewer. */
const CUSTOM = {
  trials: 200,
  make: (random: Random): Instance<Numbers> => ({
    objective: custom((seen) => onesIn(seen.reduce((all, each) => all | (each[0] ?? 0), 0))),
    items: itemsOf(random, () =>
      allOrNothing([someIndexes(random, 0.15).reduce((bits, at) => bits | (1 << at), 0)], 0.8),
    ),
  }),
};

export async function families(): Promise<void> {
  const headers = [
    'Family',
    '1 round',
    '2 rounds',
    '3 rounds',
    'Fully adaptive greedy',
    'CPU seconds',
  ];
  const row = table('Other families: tuned against score', headers);
  const source = randomSource(1);
  const measure = (name: string, instance: Instance<Numbers>, trials: number): number[] => {
    const costOf = (policy: Policy<Numbers>): number =>
      simulate(policy, { trials, worlds: source.derive('worlds') }).cost.mean;
    const random = source.derive('policy');
    const start = process.cpuUsage();
    const tuned = ROUNDS.map((rounds) => costOf(tunedPolicy(instance, { rounds, random })));
    const seconds = process.cpuUsage(start).user / 1e6;
    const changes = ROUNDS.map(
      (rounds, at) => tuned[at] / costOf(scorePolicy(instance, { rounds, random })) - 1,
    );
    const cells = tuned.map((cost, at) => `${figure(cost)} (${percent(changes[at])})`);
    row(name, ...cells, figure(costOf(greedyPolicy(instance, { random }))), seconds.toFixed(1));
    return changes;
  };
  const all = Object.entries(FAMILIES).map(([name, make]) =>
    measure(name, make(randomSource(name).stream(0)), TRIALS),
  );
  row('Mean', ...ROUNDS.map((_, at) => percent(mean(all.map((changes) => changes[at])))), '', '');
  measure('`custom`, as set cover', CUSTOM.make(randomSource('custom').stream(0)), CUSTOM.trials);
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

function onesIn(bits: number): number {
  return bits === 0 ? 0 : 1 + onesIn(bits & (bits - 1));
}
